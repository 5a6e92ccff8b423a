import { elaborate } from "../../../compiler/elaborate/index.js";
import { moduleText } from "../../../compiler/elaborate/module-text.js";
import { rewriteLabel } from "../../../compiler/explain/index.js";
import { type CompileOptions, compile, explain, resultType } from "../../../compiler/index.js";
import { analyze } from "../../../compiler/pipeline.js";
import type { Compilation, TextRange } from "../messages.js";
import { placedProblem } from "./problems.js";
import { layOutType } from "./type-layout.js";

/** A source map says only where a statement's origin starts, so the whole spans are taken from the printer. */
function traceOf(query: string, options: CompileOptions): Pick<Compilation, "origins" | "rewrites"> {
  return analyze(query, options, ({ module, main, log }) => {
    const origins = new Map<number, TextRange>();
    moduleText(elaborate(module, main), main !== undefined, {
      onOrigin: (line, { file, start, end }) => {
        if (file.name === options.filename && !origins.has(line)) origins.set(line, { from: start, to: end });
      },
    });
    return { origins, rewrites: [...new Set(log.map(({ name }) => rewriteLabel(name)))] };
  });
}

function typeTextOf(query: string, options: CompileOptions): string {
  const type = resultType(query, options);
  if (type === undefined) return "// A library module has no result.";
  return `// What the module's default export returns\ntype Result = ${layOutType(type)};`;
}

/** All that the page shows of the compiler's work. */
export function compilationOf(query: string, options: CompileOptions): Compilation {
  const { code, warnings } = compile(query, options);
  return {
    code,
    ...traceOf(query, options),
    plan: explain(query, options),
    type: typeTextOf(query, options),
    warnings: warnings.map(({ message, location, frame }) => placedProblem("warning", message, location, frame)),
  };
}
