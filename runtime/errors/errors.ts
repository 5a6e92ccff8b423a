import type { Listed } from "./catalogue/index.js";

export const ERROR_NAMESPACE = "http://www.w3.org/2005/xqt-errors";

/** A place in a query or a document. Lines and columns count from 1. */
export interface Location {
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
}

export interface ErrorDetails {
  readonly location?: Location;
  readonly frame?: string;
  readonly namespace?: string;
  readonly prefix?: string;
  readonly value?: readonly unknown[];
  readonly cause?: unknown;
}

/** Every static, dynamic and parse error. */
export class XQueryError extends Error {
  override readonly name = "XQueryError";
  /** The local part of the error's name, such as `XPTY0004`. */
  readonly code: string;
  /** The namespace of the error's name: the W3C's, unless `fn:error` chose another. */
  readonly namespace: string;
  readonly prefix: string;
  /** The third argument of `fn:error`, as JavaScript values. */
  value: readonly unknown[] | undefined;
  location: Location | undefined;
  /** The offending line with a marker under it, where the source text is at hand. */
  frame: string | undefined;
  /** In a stylesheet, the templates and functions that were running, the innermost first, each with its place. */
  declare chain?: { readonly label: string; readonly location: Location }[];

  constructor(code: string, message: string, details: ErrorDetails = {}) {
    super(message, "cause" in details ? { cause: details.cause } : undefined);
    this.code = code;
    this.namespace = details.namespace ?? ERROR_NAMESPACE;
    this.prefix = details.prefix ?? "err";
    this.value = details.value;
    this.location = details.location;
    this.frame = details.frame;
  }
}

export type ErrorMaker = (code: string, message: string, details?: ErrorDetails) => XQueryError;

/** Set within the body of a `try`, where errors are made more cheaply. */
export const raising: { makeError: ErrorMaker | undefined } = { makeError: undefined };

export const newError: ErrorMaker = (code, message, details) =>
  raising.makeError?.(code, message, details) ?? new XQueryError(code, message, details);

/** Raises a dynamic error. The running query adds the place. */
export function fail<Code extends string>(code: Listed<Code>, message: string, details?: ErrorDetails): never {
  throw newError(code, message, details);
}

/** The engine reports an exhausted stack, string or array as a `RangeError` (Firefox: `InternalError`). */
export function asLimitError(error: unknown): unknown {
  const isExhaustion = error instanceof RangeError || (error instanceof Error && error.name === "InternalError");
  if (!isExhaustion) return error;
  // Compiling a regular expression needs stack, and there may be none left.
  const cause =
    error.message.includes("stack") || error.message.includes("recursion")
      ? "the recursion or nesting is too deep"
      : "a value is too large";
  return new XQueryError("XPDY0130", `${cause} (${error.message})`, { cause: error });
}

const uncatchable = /* @__PURE__ */ new WeakSet<XQueryError>();

/** For an error that no `try` may catch, such as one in a global variable's value (XQuery 3.1 §3.17). */
export const markUncatchable = (error: unknown): unknown => {
  if (error instanceof XQueryError) uncatchable.add(error);
  return error;
};

export function isUncatchable(error: XQueryError): boolean {
  return uncatchable.has(error);
}
