import { type Location, XQueryError } from "../runtime/errors.js";
import { instantiate } from "./elaborate/in-memory.js";
import { elaborate } from "./elaborate/index.js";
import { moduleText, type SourceMap } from "./elaborate/module-text.js";
import { explainModule } from "./explain/index.js";
import type { Expression } from "./expression/expression.js";
import type { Module } from "./expression/module.js";
import { interpretModule } from "./interpret/index.js";
import type { CompileOptions } from "./options.js";
import { analyze } from "./pipeline.js";
import { type PreparedQuery, preparedQuery } from "./prepared-query.js";
import { frameOf, locate } from "./source/locate.js";

export { XQueryError } from "../runtime/errors.js";
export type { CompileOptions, PreparedQuery };

export interface CompileWarning {
  readonly message: string;
  readonly location: Location;
  readonly frame: string;
}

export interface CompileResult {
  /** An ES module. */
  readonly code: string;
  readonly map: SourceMap;
  readonly warnings: readonly CompileWarning[];
}

/** Compiles a main or library module to the text of an ES module. */
export function compile(source: string, options: CompileOptions = {}): CompileResult {
  return analyze(source, options, (module) => ({
    ...moduleText(elaborate(module), module.body !== undefined),
    warnings: module.warnings.map(({ message, span }) => ({ message, location: locate(span), frame: frameOf(span) })),
  }));
}

/** Compiles a query to JavaScript in memory. This evaluates code, which a Content-Security-Policy may forbid. */
export function prepare(source: string, options: CompileOptions = {}): PreparedQuery {
  return analyze(source, options, (module) => {
    bodyOf(module);
    return instantiate(elaborate(module));
  });
}

/** Readies a query for the tree interpreter, which generates no code. */
export function interpret(source: string, options: CompileOptions = {}): PreparedQuery {
  return analyze(source, options, (module) => preparedQuery(interpretModule(module, bodyOf(module))));
}

/** The optimized expression tree with its static types, and the rewrites that were applied. */
export function explain(source: string, options: CompileOptions = {}): string {
  return analyze(source, options, explainModule);
}

function bodyOf({ body }: Module): Expression {
  if (body !== undefined) return body;
  throw new XQueryError("XPST0003", "a library module has no query to run: import it into one, or build it");
}
