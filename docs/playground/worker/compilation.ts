import { elaborate } from "../../../compiler/elaborate/index.js";
import { moduleText } from "../../../compiler/elaborate/module-text.js";
import { rewriteLabel } from "../../../compiler/explain/index.js";
import { analyzeShapes } from "../../../compiler/host-types/index.js";
import type { CompileOptions } from "../../../compiler/index.js";
import { analyze, explainAnalyzed } from "../../../compiler/pipeline.js";
import { soughtNames } from "../../../compiler/present/namespace-miss.js";
import { frameOf, locate } from "../../../compiler/source/locate.js";
import { writtenSpan } from "../../../compiler/source/origins.js";
import type { Span } from "../../../compiler/source/span.js";
import type { NameTest } from "../../../runtime/tree/tree.js";
import type { Compilation, Problem, TextRange } from "../messages.js";
import type { Workspace } from "../workspace.js";
import { compileOptionsOf } from "./options.js";
import { placeOf } from "./problems.js";
import { typeTextOf } from "./types.js";
import { type External, externalsOf, globalsRead } from "./variables.js";

/** What the page shows of the compiler's work, and what a run needs to know of it. */
export interface Compiled {
  readonly shown: Compilation;
  readonly options: CompileOptions;
  readonly externals: readonly External[];
  readonly sought: readonly NameTest[];
  readonly isLibrary: boolean;
  readonly hasOutputDeclarations: boolean;
  readonly outputMethod: string | undefined;
}

function compile(workspace: Workspace): Compiled {
  const { query, language } = workspace;
  const options = compileOptionsOf(workspace);
  // These are read before the optimizer drops what is not used.
  const { type, externals } = analyzeShapes(query, options, (module, shapes) => {
    if (language === "xpath") module.globals = globalsRead(module);
    return { externals: externalsOf(module), type: typeTextOf(module, shapes, language) };
  });
  return analyze(query, options, (analyzed) => {
    const { module, main, log } = analyzed;
    const origins = new Map<number, TextRange>();
    // A source map says only where a statement's origin starts, so the whole spans are taken from the printer.
    const onOrigin = (line: number, span: Span): void => {
      const { file, start, end } = writtenSpan(span);
      if (file.name === options.filename && !origins.has(line)) origins.set(line, { from: start, to: end });
    };
    const { code } = moduleText(elaborate(module, main), main !== undefined, { onOrigin });
    const warnings = module.warnings.map(
      ({ message, span }): Problem => ({ severity: "warning", message, place: placeOf(locate(span), frameOf(span)) }),
    );
    const rewrites = [...new Set(log.map(({ name }) => rewriteLabel(name)))];
    return {
      shown: { code, origins, plan: explainAnalyzed(analyzed), rewrites, type, fields: externals, warnings },
      options,
      externals,
      sought: soughtNames(module),
      isLibrary: main === undefined,
      hasOutputDeclarations: Object.keys(module.output).length > 0,
      outputMethod: module.output.method,
    };
  });
}

let latest: { readonly key: string; readonly compiled: Compiled } | undefined;

/** A query is compiled once while only its input and variables change. */
export function compiledOf(workspace: Workspace): Compiled {
  const key = JSON.stringify([workspace.language, workspace.query, workspace.namespace, workspace.files]);
  if (latest?.key !== key) latest = { key, compiled: compile(workspace) };
  return latest.compiled;
}
