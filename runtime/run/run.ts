import { asLimitError, raising, XQueryError } from "../errors/errors.js";
import { raisedValues } from "../errors/raised-values.js";
import { activeRun, NO_LIMITS } from "../limits/active-run.js";
import type { Locator } from "../query/query.js";
import { releaseDocuments } from "../tree/latest-read.js";
import { DynamicContext } from "./context.js";
import type { RunOptions } from "./options.js";
import { nameCulprit } from "./platform.js";

const NO_OPTIONS: RunOptions = {};

/** One call from JavaScript: a fresh context, the caller's limits, and errors that have a code and a place. */
export const run = <T>(
  locate: Locator | undefined,
  input: unknown,
  options: RunOptions | undefined,
  work: (context: DynamicContext) => T,
): T => within(createContext(input, options), locate, work);

export const createContext = (input: unknown, options: RunOptions | undefined): DynamicContext => {
  // `documents.map(query)` passes an index where the options go.
  return new DynamicContext(input, typeof options === "object" && options !== null ? options : NO_OPTIONS);
};

/** One stretch of a run that is not interrupted. */
export const within = <T>(
  context: DynamicContext,
  locate: Locator | undefined,
  work: (context: DynamicContext) => T,
): T => {
  const { limits, lowest } = activeRun;
  const { makeError } = raising;
  const own = context.options.limits;
  if (own) activeRun.limits = limits === NO_LIMITS ? own : { ...limits, ...own };
  activeRun.lowest = Infinity;
  raising.makeError = undefined;
  try {
    return work(context);
  } catch (thrown) {
    if (thrown instanceof XQueryError) {
      thrown.value ??= raisedValues.get(thrown)?.toHost?.(context);
      nameCulprit?.(thrown);
    }
    throw located(thrown, locate);
  } finally {
    activeRun.limits = limits;
    activeRun.lowest = lowest;
    raising.makeError = makeError;
    releaseDocuments();
  }
};

export const located = (thrown: unknown, locate: Locator | undefined): unknown => {
  const error = asLimitError(thrown);
  if (error instanceof XQueryError && !error.location) locate?.(error);
  return error;
};

/** A generated module's table of places: line, column and, where it has one, the file. */
export type Place = readonly [line: number, column: number, file?: string];

export const placeError = (error: XQueryError, [line, column, file]: Place): void => {
  error.location = { file, line, column };
};
