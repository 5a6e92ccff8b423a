import { dirname, extname, join, resolve } from "node:path";
import { analyzeShapes } from "../../host-types/index.js";
import type { CompileOptions } from "../../options.js";
import { isFile } from "../module-files.js";
import type { OutputFile } from "../pending-file.js";
import { createSourceFile, loadTsMorph } from "../ts-morph.js";
import { declareLibrary } from "./library.js";
import { optionsProperties } from "./options-type.js";
import { declareQuery } from "./query.js";
import { declareUpdate } from "./update.js";
import { declareValidator } from "./validator.js";

function declarationsText(source: string, options: CompileOptions): string {
  return analyzeShapes(source, options, (module, shapes) => {
    const file = createSourceFile("query.d.ts", 'import type * as xqc from "xqc/runtime";\n');
    const properties = optionsProperties(module);
    const replaced = unionOfNames(properties.map(({ name }) => name));
    file.addInterface({
      name: "Options",
      isExported: true,
      extends: [`Omit<xqc.RunOptions, ${replaced}>`],
      properties,
    });
    const needsOptions = properties.some(({ hasQuestionToken }) => !hasQuestionToken);
    if (module.body === undefined) declareLibrary(file, module, shapes);
    else if (module.schema !== undefined) declareValidator(file, module.schema, needsOptions);
    else if (module.isUpdating) declareUpdate(file, needsOptions);
    else declareQuery(file, module.body, shapes, needsOptions);
    return file.getFullText();
  });
}

function unionOfNames(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(" | ") || "never";
}

/** By the nearest tsconfig.json. */
function allowsArbitraryExtensions(folder: string): boolean {
  const path = join(folder, "tsconfig.json");
  if (!isFile(path)) return dirname(folder) !== folder && allowsArbitraryExtensions(dirname(folder));
  try {
    return loadTsMorph().getCompilerOptionsFromTsConfig(path).options.allowArbitraryExtensions === true;
  } catch {
    // A broken configuration is for TypeScript to report.
    return false;
  }
}

/**
 * `x.xq.d.ts` types "./x.xq.js", and "./x.xq" as bundlers resolve it. Node's resolution needs `x.d.xq.ts` for the
 * latter, which TypeScript rejects unless `allowArbitraryExtensions` is on.
 */
export function declarationFiles(source: string, options: CompileOptions, stem: string): OutputFile[] {
  const text = declarationsText(source, options);
  const extension = extname(stem);
  const paths = [`${stem}.d.ts`];
  if (extension !== "" && allowsArbitraryExtensions(dirname(resolve(stem)))) {
    paths.push(`${stem.slice(0, -extension.length)}.d${extension}.ts`);
  }
  return paths.map((path) => ({ path, text }));
}
