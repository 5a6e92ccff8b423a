import { XQueryError } from "../../runtime/errors/errors.js";
import type { UpdatingQuery } from "../../runtime/query/update-entry-points.js";
import type { Validator } from "../../runtime/schematron/evaluate.js";
import type { Streamable } from "../../runtime/stream/stream.js";
import * as runtime from "../../runtime/v1/index.js";
import { frameOf, locate } from "../source/locate.js";
import { declareLocator } from "./call-table.js";
import { STREAMABLE } from "./entries/query.js";
import { UPDATE_QUERY } from "./entries/update.js";
import { VALIDATOR } from "./entries/validator.js";
import type { Elaborated } from "./index.js";
import { type Name, returning } from "./js/builders.js";
import { js } from "./js/template.js";

export function instantiate(elaborated: Elaborated): Streamable {
  return evaluateModule(elaborated, STREAMABLE);
}

export function instantiateUpdate(elaborated: Elaborated): UpdatingQuery {
  return evaluateModule(elaborated, UPDATE_QUERY);
}

export function instantiateValidator(elaborated: Elaborated): Validator {
  return evaluateModule(elaborated, VALIDATOR);
}

/** Evaluates a main module's code in this process, and gives one of its constants. */
function evaluateModule<T>({ unit, sections }: Elaborated, constant: Name): T {
  const locating = declareLocator(unit, js`places(error, at)`);
  const helpers = unit.helpersFrom("runtime");
  const opening = unit.printer.print([...helpers, ...locating]);
  const body = [opening, ...sections, unit.printer.print([returning(constant)])].map(({ text }) => text).join("");
  const { places } = unit;
  const place = (error: XQueryError, index: number): void => {
    error.location = locate(places[index]);
    error.frame = frameOf(places[index]);
  };
  return compileFunction(body)(
    unit.createCompiler ? { ...runtime, dynamicCompiler: unit.createCompiler } : runtime,
    place,
  );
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
