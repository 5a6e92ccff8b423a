import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import type { XQueryError } from "../../../runtime/errors/errors.js";
import { type CompileWarning, compile } from "../../index.js";
import type { CompileOptions } from "../../options.js";
import { type Compilation, portablePath } from "../compilation.js";
import { declarationFiles } from "../declarations/index.js";
import { isFile } from "../module-files.js";
import { writeFilesWhole } from "../pending-file.js";
import { readQueryFile } from "../query-files.js";
import type { Transformed } from "./compile-tags.js";

export interface PluginOptions extends Omit<CompileOptions, "filename"> {
  /** Writes each imported query's declarations beside it. */
  readonly declarations?: boolean;
}

/** JavaScript, TypeScript or JSX that is the application's own, and so may hold tags. */
export function isOwnScript(path: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(path) && !/^\0|[\\/]node_modules[\\/]/.test(path);
}

/** The module that an imported query file stands for. Its map names files relative to the query's folder. */
export function queryModule({ path, options }: Compilation): Transformed & { warnings: readonly CompileWarning[] } {
  const { code, map, warnings } = compile(readQueryFile(path), options);
  const sources = map.sources.map((source) => portablePath(dirname(path), source ?? path));
  const sourcesContent = (map.sourcesContent ?? []).map((content) => content ?? "");
  return { code, warnings, map: { version: 3, names: [], mappings: map.mappings, sources, sourcesContent } };
}

/** Leaves a file alone that is up to date, so that a watcher is not woken. */
export function writeDeclarations({ path, options }: Compilation): void {
  const files = declarationFiles(readQueryFile(path), options, path);
  writeFilesWhole(files.filter((file) => !isFile(file.path) || readFileSync(file.path, "utf8") !== file.text));
}

/** A static error with its code and its place, for tools that show only a message. */
export function describeError(error: XQueryError): string {
  const { code, message, frame, location } = error;
  const place = frame ?? (location && `  at ${location.file}:${location.line}:${location.column}`) ?? "";
  return `${code}: ${message}\n${place}`;
}
