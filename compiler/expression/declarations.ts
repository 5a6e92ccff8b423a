import type { FunctionSignature } from "../../runtime/types/sequence-type.js";
import type { Expression } from "./expression.js";
import type { GlobalVariable, Module, UserFunction } from "./module.js";
import { forEachDescendant } from "./traverse.js";

/** `order-total` becomes `orderTotal`. Whatever cannot be in an identifier goes. */
export function camelCase(name: string): string {
  const words = name.split(/[^\p{ID_Continue}]+/u).filter((word) => word !== "");
  const joined = words.map((word, index) => (index === 0 ? word : word[0].toUpperCase() + word.slice(1))).join("");
  return /^[\p{ID_Start}_]/u.test(joined) ? joined : `_${joined}`;
}

/**
 * A library module's public functions by their JavaScript names, each name's in order of arity. Where two names of
 * the query meet in one, the later gets an underscore after it.
 */
export function exportedFunctions(module: Module): Map<string, UserFunction[]> {
  const exports = new Map<string, UserFunction[]>();
  for (const declared of module.functions.filter(({ isExported }) => isExported)) {
    let name = camelCase(declared.name.local);
    while (exports.get(name)?.some((other) => !other.name.equals(declared.name))) name += "_";
    const overloads = [...(exports.get(name) ?? []), declared];
    exports.set(
      name,
      overloads.sort((left, right) => left.parameters.length - right.parameters.length),
    );
  }
  return exports;
}

export function signatureOf(declared: Pick<UserFunction, "parameters" | "declaredResult">): FunctionSignature {
  return { parameters: declared.parameters.map(({ declaredType }) => declaredType), result: declared.declaredResult };
}

/** As messages give it. */
export function globalName({ name }: GlobalVariable): string {
  return name === undefined ? "the context item" : `$${name.toString()}`;
}

const MANY_FUNCTIONS = 200;

/** Whether the module is likely a generated one, for which analyses trade a little precision for fewer passes. */
export function hasManyFunctions(module: Module): boolean {
  return module.functions.length > MANY_FUNCTIONS;
}

/** The query's body, those of its functions, and the values of its variables. */
export function bodiesOf({ body, functions, globals }: Module): Expression[] {
  const bodies = [body, ...functions.map((declared) => declared.body), ...globals.map(({ value }) => value)];
  return bodies.filter((each) => each !== undefined);
}

/** Whether any expression of a module passes a test, those in its functions and variables too. */
export function hasExpression(module: Module, test: (expression: Expression) => boolean): boolean {
  let isFound = false;
  for (const body of bodiesOf(module)) {
    forEachDescendant(body, (expression) => {
      isFound ||= test(expression);
    });
  }
  return isFound;
}
