import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { RunOptions } from "../../../runtime/run/options.js";
import type { ParserOptions } from "../../../runtime/xml/options.js";
import { isFile, localPathOf } from "../module-files.js";
import type { Arguments } from "./arguments.js";
import { limitsOf } from "./compile-settings.js";
import { readInput } from "./inputs.js";
import type { Tell } from "./standard-streams.js";
import { variableValuesOf } from "./variables.js";
import { readLocalFile, xmlReadingOf } from "./xml-reading.js";

/** Gives the document that the run has already read from a file, if it has. */
type KnownDocuments = (path: string) => unknown;

/** A folder is the collection of its XML files, in the order of their names. */
function readLocalFolder(
  uri: string | undefined,
  reading: ParserOptions,
  known: KnownDocuments,
): unknown[] | undefined {
  const folder = uri === undefined ? undefined : localPathOf(uri, process.cwd());
  if (folder === undefined || !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return undefined;
  const paths = readdirSync(folder).map((name) => join(folder, name));
  const documents = paths.filter((path) => /\.xml$/i.test(path) && isFile(path));
  return documents.sort().map((path) => known(path) ?? readInput(path, reading));
}

function describeTraced(value: unknown): string {
  const isData = Array.isArray(value) || String(value) === "[object Object]";
  return isData ? JSON.stringify(value, (_, part) => (typeof part === "bigint" ? String(part) : part)) : String(value);
}

export function runSettingsOf(args: Arguments, tell: Tell, known: KnownDocuments = () => undefined): RunOptions {
  const parser = xmlReadingOf(args, tell);
  return {
    variables: Object.fromEntries(variableValuesOf(args)),
    resolve: readLocalFile,
    collection: (uri) => readLocalFolder(uri, parser, known),
    trace: (values, label) => tell(`${label || "trace"}: ${values.map(describeTraced).join(", ") || "()"}`),
    limits: limitsOf(args),
    parser,
  };
}
