import { dirname, extname, resolve } from "node:path";
import { analyzeShapes } from "../../host-types/index.js";
import { optionsProperties } from "../../host-types/options-type.js";
import type { CompileOptions } from "../../options.js";
import type { Compilation } from "../compilation.js";
import { findUpwards, type ModuleExtension } from "../module-extensions.js";
import type { OutputFile } from "../pending-file.js";
import { createSourceFile, loadTsMorph } from "../ts-morph.js";
import { declareLibrary } from "./library.js";
import { declareQuery } from "./query.js";
import { declareUpdate } from "./update.js";
import { declareValidator } from "./validator.js";

function declarationsText(source: string, options: CompileOptions): string {
  return analyzeShapes(source, options, (module, shapes) => {
    const file = createSourceFile("query.d.ts", 'import type * as xqc from "xqc/runtime";\n');
    const properties = optionsProperties(module);
    const variables = properties.find(({ name }) => name === "variables");
    file.addTypeAlias({ name: "Variables", isExported: true, type: variables?.type ?? "Record<string, never>" });
    const replaced = unionOfNames(properties.map(({ name }) => name));
    file.addInterface({
      name: "Options",
      isExported: true,
      extends: [`Omit<xqc.RunOptions, ${replaced}>`],
      properties: properties.map((property) =>
        property === variables ? { ...property, type: "Variables" } : property,
      ),
    });
    const needsOptions = properties.some(({ hasQuestionToken }) => !hasQuestionToken);
    if (module.body === undefined) declareLibrary(file, module, shapes);
    else if (module.schema !== undefined) declareValidator(file, module.schema, needsOptions);
    else if (module.isUpdating) declareUpdate(file, needsOptions);
    else declareQuery(file, module.body, shapes, needsOptions, options.language === "xslt" ? "serialize" : "all");
    return file.getFullText();
  });
}

function unionOfNames(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(" | ") || "never";
}

/** By the nearest tsconfig.json. */
function allowsArbitraryExtensions(folder: string): boolean {
  const path = findUpwards(folder, "tsconfig.json");
  if (path === undefined) return false;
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
export function declarationFiles(
  compilation: Compilation,
  stem: string,
  modules: readonly ModuleExtension[] = ["js"],
): OutputFile[] {
  const text = declarationsText(compilation.readSource(), compilation.options);
  const paths = modules.map((extension) => `${stem}.d.${extension.replace("js", "ts")}`);
  const extension = extname(stem);
  if (extension !== "" && allowsArbitraryExtensions(dirname(resolve(stem)))) {
    paths.push(`${stem.slice(0, -extension.length)}.d${extension}.ts`);
  }
  return paths.map((path) => ({ path, text }));
}
