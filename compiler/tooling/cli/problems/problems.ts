import { existsSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { codeFrame } from "../../../../runtime/errors/code-frame.js";
import { ERROR_NAMESPACE, type Location, XQueryError } from "../../../../runtime/errors/errors.js";
import { systemErrorCause, systemErrorCode, WriteError } from "../../system-errors.js";
import { type Tell, tell as tellDirectly } from "../standard-streams.js";

export const SUCCESS = 0;
export const FAILURE = 1;
export const WRONG_USAGE = 2;

export type ExitStatus = typeof SUCCESS | typeof FAILURE | typeof WRONG_USAGE;

/** The command line itself is wrong. */
export class UsageError extends Error {}

/** Gives the text of a file that an error names, if it is at hand. */
export type SourceLookup = (file: string | undefined) => string | undefined;

interface Problem {
  readonly location?: Location;
  readonly frame?: string;
}

/** The files of a query. */
export interface SourceFiles {
  readonly sourceOf?: SourceLookup;
  /** For a file that is named relative to the query's folder. */
  pathOf?(file: string): string;
}

function shownName(file: string, files: SourceFiles): string {
  if (file.startsWith("file:///")) return relative(".", fileURLToPath(file));
  const path = file === "" ? undefined : files.pathOf?.(file);
  return path !== undefined && existsSync(path) ? relative(".", path) : file;
}

/** The code frame of a problem, or else its place; `undefined` if it has none. */
export function describePlace({ location, frame }: Problem, files: SourceFiles = {}): string | undefined {
  if (location === undefined) return frame;
  const { file = "", line, column } = location;
  const lineText = frame === undefined ? files.sourceOf?.(location.file)?.split(/\r\n?|\n/)[line - 1] : undefined;
  const place = lineText === undefined ? frame : codeFrame(location, lineText, column - 1);
  const name = shownName(file, files);
  return place?.replace(file, () => name) ?? `  ┌ ${name}:${line}:${column}`;
}

function nameOf({ namespace, prefix, code }: XQueryError): string {
  return namespace === ERROR_NAMESPACE || prefix === "" ? code : `${prefix}:${code}`;
}

function describeSystemError(error: Error, subject: string | undefined): string {
  const path = "path" in error ? String(error.path) : subject;
  return path === undefined ? systemErrorCause(error) : `${path}: ${systemErrorCause(error)}`;
}

export interface ErrorSetting {
  /** The file that was being worked on. */
  readonly subject?: string;
  readonly sourceOf?: SourceLookup;
  readonly files?: SourceFiles;
  readonly tell?: Tell;
}

/** Prints an error in a query, a document or a file. Anything else is thrown on. */
export function reportError(
  error: unknown,
  { subject, sourceOf, files = { sourceOf }, tell = tellDirectly }: ErrorSetting = {},
): void {
  if (error instanceof XQueryError) {
    tell(`error ${nameOf(error)}: ${error.message}`);
    const place = describePlace(error, files);
    if (place !== undefined) tell(place);
    for (const { label, location } of error.chain ?? [])
      tell(`  in ${label}, at ${shownName(location.file ?? "", files)}:${location.line}:${location.column}`);
    if (subject !== undefined && error.location?.file !== subject) tell(`  while processing ${subject}`);
    return;
  }
  if (error instanceof WriteError) tell(`error: ${error.message}`);
  else if (error instanceof Error && systemErrorCode(error)) tell(`error: ${describeSystemError(error, subject)}`);
  else throw error;
}
