import type { XQueryError } from "../../runtime/errors/errors.js";
import type { Streamable } from "../../runtime/stream/stream.js";
import * as runtime from "../../runtime/v1/index.js";
import { frameOf, locate } from "../source/locate.js";
import type { Elaborated } from "./index.js";
import { returning } from "./js/builders.js";
import { jsStatement } from "./js/template.js";
import { STREAMABLE } from "./query-entries.js";

/** Evaluates a main module's code in this process. */
export function instantiate({ unit, sections }: Elaborated): Streamable {
  const helpers = unit.helpersFrom("runtime");
  const opening = unit.printer.print([...helpers, jsStatement`const locate = (error) => places(error, at);`]);
  const body = [opening, ...sections, unit.printer.print([returning(STREAMABLE)])].map(({ text }) => text).join("");
  const { places } = unit;
  const place = (error: XQueryError, index: number): void => {
    error.location = locate(places[index]);
    error.frame = frameOf(places[index]);
  };
  return new Function("runtime", "places", `"use strict";${body}`)(runtime, place);
}
