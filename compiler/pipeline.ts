import { asLimitError, XQueryError } from "../runtime/errors/errors.js";
import type { UpdatingQuery } from "../runtime/query/update-entry-points.js";
import type { Validator } from "../runtime/schematron/evaluate.js";
import type { Streamable } from "../runtime/stream/stream.js";
import { bindModule } from "./analyze/bind/index.js";
import { typeCheck } from "./analyze/check/index.js";
import { bindPatternMatches, bindPatternTest } from "./analyze/patterns/language.js";
import { checkCompileOptions } from "./check-options.js";
import { instantiate, instantiateUpdate, instantiateValidator } from "./elaborate/in-memory.js";
import { elaborate } from "./elaborate/index.js";
import { conventionsOf } from "./expression/conventions.js";
import type { Module } from "./expression/module.js";
import { interpretModule } from "./interpret/index.js";
import { optimize, type RewriteLog } from "./optimize/index.js";
import type { CompileOptions } from "./options.js";
import { type MainModule, planInput } from "./project/index.js";
import { bindSchematron } from "./schematron/index.js";
import { bindStylesheet } from "./xslt/index.js";

/** A query after the phases that every back end shares. */
export interface Analyzed {
  readonly module: Module;
  /** `undefined` for a library module. */
  readonly main: MainModule | undefined;
  readonly log: RewriteLog;
}

/** A language's front end turns its source into the one Expression tree. */
function bindSource(source: string, options: CompileOptions): Module {
  switch (options.language) {
    case "pattern":
      return bindModule(source, options, bindPatternMatches);
    case "schematron":
      return bindSchematron(source, options);
    case "xslt":
      return bindStylesheet(source, options);
    default:
      return bindModule(source, options);
  }
}

function runPhases(module: Module, options: CompileOptions): Omit<Analyzed, "main"> {
  module.conventions = conventionsOf(module, options);
  typeCheck(module);
  return { module, log: options.optimize === false ? [] : optimize(module) };
}

/** Analyzes a query, and hands it to a back end. */
export function analyze<T>(source: string, options: CompileOptions, finish: (analyzed: Analyzed) => T): T {
  if (typeof source !== "string") throw new XQueryError("XPST0003", `a query must be a string, not ${typeof source}`);
  checkCompileOptions(options);
  try {
    const isPattern = options.language === "pattern";
    const { module, log } = runPhases(bindSource(source, options), options);
    const matcher = isPattern
      ? runPhases(bindModule(source, options, bindPatternTest), options).module.body
      : undefined;
    const { body, output, serializer } = module;
    return finish({ module, log, main: body && { body, matcher, output, serializer, input: planInput(body) } });
  } catch (thrown) {
    const error = asLimitError(thrown);
    if (error instanceof XQueryError) error.location ??= { file: options.filename, line: 1, column: 1 };
    throw error;
  }
}

export type BackEnd = "compiler" | "interpreter";

export function loadAnalyzed({ module, main }: Analyzed, backEnd: BackEnd): Streamable {
  if (main === undefined) {
    throw new XQueryError("XPST0003", "a library module has no query to run: import it into one, or build it");
  }
  if (module.schema !== undefined)
    throw new XQueryError("XPST0003", "a Schematron schema is no query: validate with it");
  return backEnd === "compiler" ? instantiate(elaborate(module, main)) : interpretModule(main, module.conventions);
}

/** An updating main module, ready to run in this process; `undefined` for any other. */
export function loadUpdate({ module, main }: Analyzed, backEnd: BackEnd): UpdatingQuery | undefined {
  if (main === undefined || !module.isUpdating) return undefined;
  if (backEnd === "compiler") return instantiateUpdate(elaborate(module, main));
  return interpretModule(main, module.conventions).query;
}

/** A main module, ready to run in this process. */
export function load(source: string, options: CompileOptions, backEnd: BackEnd): Streamable {
  return analyze(source, options, (analyzed) => loadAnalyzed(analyzed, backEnd));
}

/** A Schematron schema, ready to run in this process. */
export function loadValidator(source: string, options: CompileOptions, backEnd: BackEnd): Validator {
  return analyze(source, options, ({ module, main }) => {
    const { schema } = module;
    if (main === undefined || schema === undefined)
      throw new XQueryError("XPST0003", "a query is no Schematron schema");
    if (backEnd === "compiler") return instantiateValidator(elaborate(module, main));
    return { ...interpretModule(main, module.conventions).query, schema };
  });
}
