import { QName } from "../atomic/qname.js";
import { XQueryError } from "../errors.js";
import { EMPTY, optionalSequence, type Sequence } from "../items/sequence.js";
import type { Locator } from "../query/query.js";
import { located } from "./run.js";

const uncatchable = /* @__PURE__ */ new WeakSet<XQueryError>();

/** A global variable's value is lexically outside every `try`, wherever it is first needed (XQuery 3.1 §3.17). */
export function markUncatchable(error: unknown): unknown {
  if (error instanceof XQueryError) uncatchable.add(error);
  return error;
}

/** What a `catch` clause may match; anything else is thrown on. */
export function caughtError(thrown: unknown, locate: Locator | undefined): XQueryError {
  const error = located(thrown, locate);
  if (error instanceof XQueryError && !uncatchable.has(error)) return error;
  throw error;
}

/** The local names of the `$err:` variables. */
export type ErrorField = "code" | "description" | "value" | "module" | "line-number" | "column-number" | "additional";

export function errorField(error: XQueryError, field: ErrorField): Sequence {
  switch (field) {
    case "code":
      return [new QName(error.namespace, error.code, error.prefix)];
    case "description":
      return [error.message];
    case "value":
      return error.value ?? EMPTY;
    case "module":
      return optionalSequence(error.location?.file);
    case "line-number":
      return optionalSequence(error.location?.line);
    case "column-number":
      return optionalSequence(error.location?.column);
    case "additional":
      return EMPTY;
  }
}
