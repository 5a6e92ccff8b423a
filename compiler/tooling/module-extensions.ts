import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { ModuleFormat } from "../options.js";
import { isFile } from "./module-files.js";

/** The extension of a built module, by which Node knows how to load it. */
export type ModuleExtension = "js" | "mjs" | "cjs";

/** The nearest file of that name, in the folder or above it. */
export function findUpwards(folder: string, name: string): string | undefined {
  const path = join(folder, name);
  if (isFile(path)) return path;
  return dirname(folder) === folder ? undefined : findUpwards(dirname(folder), name);
}

function packageTypeAt(path: string): unknown {
  const manifest = findUpwards(dirname(resolve(path)), "package.json");
  try {
    return manifest && JSON.parse(readFileSync(manifest, "utf8").replace(/^\uFEFF/, "")).type;
  } catch {
    // A broken manifest is for Node to report.
    return undefined;
  }
}

/** The extensions to write a module with at `stem`, so that Node will load it there. */
export function moduleExtensionsAt(stem: string, format: ModuleFormat | undefined): ModuleExtension[] {
  if (format === "cjs") return ["cjs"];
  const type = packageTypeAt(stem);
  if (format === "esm") return [type === "module" ? "js" : "mjs"];
  // Node cannot load the `.js` file there, but a bundler may be importing it.
  return type === "commonjs" ? ["mjs", "js"] : ["js"];
}
