import { asLimitError, XQueryError } from "../runtime/errors.js";
import { bindModule } from "./analyze/bind/index.js";
import { typeCheck } from "./analyze/check/index.js";
import type { Module } from "./expression/module.js";
import { optimize, type RewriteLog } from "./optimize/index.js";
import type { CompileOptions } from "./options.js";

/** Runs the phases that every use of a query shares, then a back end. */
export function analyze<T>(source: string, options: CompileOptions, finish: (module: Module, log: RewriteLog) => T): T {
  if (typeof source !== "string") throw new XQueryError("XPST0003", `a query must be a string, not ${typeof source}`);
  try {
    const module = bindModule(source, options);
    typeCheck(module);
    return finish(module, options.optimize === false ? [] : optimize(module));
  } catch (thrown) {
    const error = asLimitError(thrown);
    if (error instanceof XQueryError) error.location ??= { file: options.filename, line: 1, column: 1 };
    throw error;
  }
}
