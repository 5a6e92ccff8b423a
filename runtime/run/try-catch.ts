import { QName } from "../atomic/qname.js";
import { type ErrorMaker, isUncatchable, raising, XQueryError } from "../errors/errors.js";
import { raisedValues } from "../errors/raised-values.js";
import { EMPTY, optionalSequence, type Sequence } from "../items/sequence.js";
import type { Locator } from "../query/query.js";
import { located } from "./run.js";

/** A stack trace is most of what an error costs, and no query can read one. `Error` may be frozen or lack the setting. */
const makeWithoutStack: ErrorMaker = (code, message, details) => {
  const stackTraceLimit: unknown = Reflect.get(Error, "stackTraceLimit");
  Reflect.set(Error, "stackTraceLimit", undefined);
  try {
    return new XQueryError(code, message, details);
  } finally {
    Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  }
};

/** Starts the body of a `try`. The result goes to `leaveTry`, however the body ends. */
export function enterTry(): ErrorMaker | undefined {
  const outer = raising.makeError;
  raising.makeError = makeWithoutStack;
  return outer;
}

export function leaveTry(outer: ErrorMaker | undefined): void {
  raising.makeError = outer;
}

/** An error that a `try` lets through, with a stack trace from there if it was made without one. */
export function uncaughtError(error: unknown): unknown {
  const capture: unknown = Reflect.get(Error, "captureStackTrace");
  const lacksStack = error instanceof XQueryError && error.stack === undefined;
  if (lacksStack && typeof capture === "function") capture(error, uncaughtError);
  return error;
}

/** What a `catch` clause may match; anything else is thrown on. */
export function caughtError(thrown: unknown, locate: Locator | undefined): XQueryError {
  const error = located(thrown, locate);
  if (error instanceof XQueryError && !isUncatchable(error)) return error;
  throw uncaughtError(error);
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
      return raisedValues.get(error)?.items ?? EMPTY;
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
