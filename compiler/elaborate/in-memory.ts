import { XQueryError } from "../../runtime/errors/errors.js";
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
  return compileFunction(body)(runtime, place);
}

/** Code may not be made from text here. */
export class EvalRefusal extends XQueryError {}

function compileFunction(body: string): CallableFunction {
  try {
    return new Function("runtime", "places", `"use strict";${body}`);
  } catch (cause) {
    // Most hosts refuse with an EvalError; Trusted Types and hardened realms may with a TypeError.
    if (!(cause instanceof EvalError || cause instanceof TypeError)) throw cause;
    const advice = "use interpret(), which takes the same arguments, or compile ahead of time with xqc build";
    throw new EvalRefusal("XPDY0130", `prepare() needs eval, which is forbidden here: ${advice}`, { cause });
  }
}
