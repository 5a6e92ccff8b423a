import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { RunOptions } from "../../../../runtime/run/options.js";
import type { ParserOptions } from "../../../../runtime/xml/options.js";
import { traceText } from "../../../present/trace-text.js";
import { isFile, localPathOf } from "../../module-files.js";
import type { Arguments, Option } from "../arguments.js";
import { readInput } from "../input/inputs.js";
import type { Tell } from "../standard-streams.js";
import { limitsOf } from "./compile-settings.js";
import { variableValuesOf } from "./variables.js";
import { readLocalFile, xmlReadingOf } from "./xml-reading.js";

export const TEMPLATE: Option = { name: "template", value: "NAME", help: "for a stylesheet: the template to start at" };
export const MODE: Option = { name: "mode", value: "NAME", help: "for a stylesheet: the mode to start in" };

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

export function runSettingsOf(args: Arguments, tell: Tell, known: KnownDocuments = () => undefined): RunOptions {
  const parser = xmlReadingOf(args, tell);
  return {
    variables: Object.fromEntries(variableValuesOf(args)),
    resolve: readLocalFile,
    collection: (uri) => readLocalFolder(uri, parser, known),
    trace: (values, label) => tell(traceText(values, label)),
    message: (text) => tell(text),
    initialTemplate: args.value(TEMPLATE),
    initialMode: args.value(MODE),
    limits: limitsOf(args),
    parser,
  };
}
