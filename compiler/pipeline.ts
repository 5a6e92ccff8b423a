import type { ProgramSource } from "../runtime/dynamic/programs.js";
import { asLimitError, XQueryError } from "../runtime/errors/errors.js";
import type { UpdatingQuery } from "../runtime/query/update-entry-points.js";
import type { Validator } from "../runtime/schematron/evaluate.js";
import type { Streamable } from "../runtime/stream/stream.js";
import { bindModule } from "./analyze/bind/index.js";
import { typeCheck } from "./analyze/check/index.js";
import { bindPatternMatches, bindPatternTest } from "./analyze/patterns/language.js";
import { checkCompileOptions } from "./check-options.js";
import { createCompiler } from "./dynamic/compiler.js";
import { linkPrograms } from "./dynamic/link.js";
import type { Analyze } from "./dynamic/programs.js";
import type { Resolvers } from "./dynamic/run-files.js";
import type { CompilerSettings } from "./dynamic/settings.js";
import { EvalRefusal, instantiate, instantiateUpdate, instantiateValidator } from "./elaborate/in-memory.js";
import { elaborate } from "./elaborate/index.js";
import { explainModule } from "./explain/index.js";
import { conventionsOf } from "./expression/conventions.js";
import type { Module } from "./expression/module.js";
import type { CompilerLink } from "./expression/shapes/links.js";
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

/** `create` makes the compiler that the module, and the programs in it, use as they run. */
function analyzeModule(
  bind: () => Module,
  options: CompileOptions,
  create: CompilerLink["create"] = (settings, backEnd) => dynamicCompiler(settings, backEnd, options),
): Analyzed {
  return withPlacedErrors(options, () => {
    const module = bind();
    linkPrograms(module, options, (inner, own) => analyzeModule(inner, own, create), create);
    module.conventions = conventionsOf(module, options);
    typeCheck(module);
    const log = options.optimize === false ? [] : optimize(module);
    const { body, output, serializer } = module;
    return { module, log, main: body && { body, matcher: undefined, output, serializer, input: planInput(body) } };
  });
}

function withPlacedErrors<T>(options: CompileOptions, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    const error = asLimitError(thrown);
    if (error instanceof XQueryError) error.location ??= { file: options.filename, line: 1, column: 1 };
    throw error;
  }
}

/** Analyzes a query, and hands it to a back end. */
export function analyze<T>(source: string, options: CompileOptions, finish: (analyzed: Analyzed) => T): T {
  if (typeof source !== "string") throw new XQueryError("XPST0003", `a query must be a string, not ${typeof source}`);
  checkCompileOptions(options);
  const { module, main, log } = analyzeModule(() => bindSource(source, options), options);
  const test =
    options.language === "pattern"
      ? analyzeModule(() => bindModule(source, options, bindPatternTest), options)
      : undefined;
  return withPlacedErrors(options, () =>
    finish({ module, log, main: main && { ...main, matcher: test?.module.body } }),
  );
}

export function explainAnalyzed({ module, main, log }: Analyzed): string {
  // A validator always has its whole document.
  const plan = module.schema === undefined ? main?.input : undefined;
  const input = plan?.describe().map((line) => `  ${line}\n`) ?? [];
  return explainModule(module, log) + (input.length > 0 ? `\nLarge input\n${input.join("")}` : "");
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
export function loadValidator({ module, main }: Analyzed, backEnd: BackEnd): Validator {
  const { schema } = module;
  if (main === undefined || schema === undefined) throw new XQueryError("XPST0003", "a query is no Schematron schema");
  if (backEnd === "compiler") return instantiateValidator(elaborate(module, main));
  return { ...interpretModule(main, module.conventions).query, schema };
}

/** What a module compiles with as it runs. Where code may not be made from text, it interprets. */
export function dynamicCompiler(
  settings: CompilerSettings,
  preferred: BackEnd = "compiler",
  resolvers: Resolvers = {},
): ProgramSource {
  let backEnd = preferred;
  // What it compiles shares it, and so its programs.
  const analyzeShared: Analyze = (bind, options) => analyzeModule(bind, options, () => compiler);
  const compiler: ProgramSource = createCompiler(settings, resolvers, analyzeShared, (analyzed) => {
    try {
      return loadAnalyzed(analyzed, backEnd);
    } catch (error) {
      if (!(error instanceof EvalRefusal)) throw error;
      backEnd = "interpreter";
      return loadAnalyzed(analyzed, backEnd);
    }
  });
  return compiler;
}
