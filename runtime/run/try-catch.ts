import { QName } from "../atomic/qname.js";
import { isUncatchable, XQueryError } from "../errors.js";
import { EMPTY, optionalSequence, type Sequence } from "../items/sequence.js";
import type { Locator } from "../query/query.js";
import { located } from "./run.js";

/** What a `catch` clause may match; anything else is thrown on. */
export function caughtError(thrown: unknown, locate: Locator | undefined): XQueryError {
  const error = located(thrown, locate);
  if (error instanceof XQueryError && !isUncatchable(error)) return error;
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
