import type { Location } from "../runtime/errors/errors.js";
import { elaborate } from "./elaborate/index.js";
import { moduleText, type SourceMap } from "./elaborate/module-text.js";
import type { CompileOptions } from "./options.js";
import { analyze, type BackEnd, explainAnalyzed, loadValidator } from "./pipeline.js";
import { type PreparedQuery, type PreparedUpdate, prepareQuery } from "./prepared-query.js";
import { type PreparedValidator, preparedValidator } from "./prepared-validator.js";
import { frameOf, locate } from "./source/locate.js";

export { XQueryError } from "../runtime/errors/errors.js";
export { resultType } from "./host-types/index.js";
export { xpath, xquery } from "./tags.js";
export type { CompileOptions, PreparedQuery, PreparedUpdate, PreparedValidator };

export interface CompileWarning {
  readonly message: string;
  readonly location: Location;
  readonly frame: string;
}

export interface CompileResult {
  /** An ES module, or with `format: "cjs"` a CommonJS one. */
  readonly code: string;
  readonly map: SourceMap;
  readonly warnings: readonly CompileWarning[];
}

/** Compiles a main or library module to the text of a JavaScript module. */
export function compile(source: string, options: CompileOptions = {}): CompileResult {
  return analyze(source, options, ({ module, main }) => ({
    ...moduleText(elaborate(module, main), main !== undefined, { format: options.format }),
    warnings: module.warnings.map(({ message, span }) => ({ message, location: locate(span), frame: frameOf(span) })),
  }));
}

type Prepared = PreparedQuery | PreparedUpdate | PreparedValidator;
type SchemaOptions = CompileOptions & { readonly language: "schematron" };

function ready(source: string, options: CompileOptions, backEnd: BackEnd): Prepared {
  if (options?.language !== "schematron") return prepareQuery(source, options, backEnd);
  return analyze(source, options, (analyzed) => preparedValidator(loadValidator(analyzed, backEnd)));
}

/** Compiles a query to JavaScript in memory. This evaluates code, which a Content-Security-Policy may forbid. */
export function prepare(source: string, options: SchemaOptions): PreparedValidator;
export function prepare(source: string, options?: CompileOptions): PreparedQuery;
/** Only the text shows that a query is updating, so say it: `prepare<PreparedUpdate>(source)`. */
export function prepare<Update extends PreparedUpdate>(source: string, options?: CompileOptions): Update;
export function prepare(source: string, options: CompileOptions = {}): Prepared {
  return ready(source, options, "compiler");
}

/** Readies a query for the tree interpreter, which generates no code. */
export function interpret(source: string, options: SchemaOptions): PreparedValidator;
export function interpret(source: string, options?: CompileOptions): PreparedQuery;
/** Only the text shows that a query is updating, so say it: `interpret<PreparedUpdate>(source)`. */
export function interpret<Update extends PreparedUpdate>(source: string, options?: CompileOptions): Update;
export function interpret(source: string, options: CompileOptions = {}): Prepared {
  return ready(source, options, "interpreter");
}

/** The optimized expression tree with its static types, the rewrites that were applied, and how it reads large input. */
export function explain(source: string, options: CompileOptions = {}): string {
  return analyze(source, options, explainAnalyzed);
}
