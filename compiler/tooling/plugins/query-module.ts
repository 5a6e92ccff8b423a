import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import type { XQueryError } from "../../../runtime/errors/errors.js";
import { type CompileWarning, compile } from "../../index.js";
import { type Compilation, portablePath } from "../compilation.js";
import { declarationFiles } from "../declarations/index.js";
import { isFile } from "../module-files.js";
import { writeFilesWhole } from "../pending-file.js";
import type { Transformed } from "./compile-tags.js";

/** The module that an imported query file stands for. Its map names files relative to the query's folder. */
export function queryModule(compilation: Compilation): Transformed & { warnings: readonly CompileWarning[] } {
  const { path, options } = compilation;
  const { code, map, warnings } = compile(compilation.readSource(), options);
  const sources = map.sources.map((source) => portablePath(dirname(path), compilation.pathOf(source)));
  const sourcesContent = (map.sourcesContent ?? []).map((content) => content ?? "");
  return { code, warnings, map: { version: 3, names: [], mappings: map.mappings, sources, sourcesContent } };
}

export function withInlineMap({ code, map }: Transformed): string {
  const encoded = Buffer.from(JSON.stringify(map)).toString("base64");
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
}

/** Leaves a file alone that is up to date, so that a watcher is not woken. */
export function writeDeclarations(compilation: Compilation): void {
  const files = declarationFiles(compilation, compilation.path);
  writeFilesWhole(files.filter((file) => !isFile(file.path) || readFileSync(file.path, "utf8") !== file.text));
}

/** A static error with its code and its place, for tools that show only a message. */
export function describeError(error: XQueryError): string {
  const { code, message, frame, location } = error;
  const place = frame ?? (location && `  at ${location.file}:${location.line}:${location.column}`) ?? "";
  return `${code}: ${message}\n${place}`;
}
