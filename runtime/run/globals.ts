import { fail, markUncatchable } from "../errors/errors.js";
import type { DynamicContext } from "./context.js";

/** Computes a global variable's value, which is never `undefined`, for `context.globals[index]`. */
export function initializeGlobal<T>(
  context: DynamicContext,
  index: number,
  name: string,
  compute: (context: DynamicContext) => T,
  circularityCode = "XQDY0054",
): T {
  const { globals } = context;
  // A variable being computed is null, which sends a second reader here too.
  if (globals[index] === null) fail(circularityCode, `the value of ${name} depends on itself`);
  globals[index] = null;
  try {
    const value = compute(context);
    globals[index] = value;
    return value;
  } catch (error) {
    globals[index] = undefined;
    throw markUncatchable(error);
  }
}

/** `initializeGlobal` for work lifted out of a function, whose error is the function's own and can be caught. */
export function initializeInvariant<T>(
  context: DynamicContext,
  index: number,
  compute: (context: DynamicContext) => T,
): T {
  const value = compute(context);
  context.globals[index] = value;
  return value;
}

export function failMissingVariable(name: string): never {
  return fail("XPDY0002", `no value was supplied for ${name}`);
}
