import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { CompileOptions, Language } from "../../../options.js";
import { ModuleFiles } from "../../module-files.js";
import { isWrittenInXml, languageOfFile, readQueryFile } from "../../query-files.js";
import type { Arguments, Option } from "../arguments.js";
import { type SourceLookup, UsageError } from "../problems/problems.js";
import { COMPILE_OPTIONS, compileSettingsOf, LANGUAGE } from "./compile-settings.js";
import { declareVariables, VAR, variableValuesOf } from "./variables.js";

const EXPRESSION: Option = { name: "expression", short: "e", value: "TEXT", help: "the query, in place of a file" };

/** The options of the commands that take one query. */
export const QUERY_OPTIONS = [EXPRESSION, VAR, ...COMPILE_OPTIONS];

export interface QuerySource {
  readonly text: string;
  readonly options: CompileOptions;
  readonly sourceOf: SourceLookup;
}

/** The operands that follow the query. */
export function inputOperandsOf(args: Arguments): readonly string[] {
  return args.has(EXPRESSION) ? args.operands : args.operands.slice(1);
}

function readQuery(args: Arguments, language: Language | undefined): { readonly text: string; readonly path?: string } {
  const text = args.value(EXPRESSION);
  if (text !== undefined) return { text };
  const path = args.operands.at(0);
  if (path === undefined) throw new UsageError("give a query file, or a query with -e");
  const isDocument = /\.(jsonl?|ndjson|gz)$/i.test(path) || (/\.xml$/i.test(path) && !args.has(LANGUAGE));
  if (isDocument) throw new UsageError(`the query comes first, and ${path} looks like a document`);
  return { text: readQueryFile(path, language), path };
}

/** The query of `QUERY.xq` or `-e TEXT`. Relative URIs in it start from its file, or from the working folder. */
export function querySourceOf(args: Arguments, language?: Language): QuerySource {
  const settings = compileSettingsOf(args);
  const { text, path } = readQuery(args, language ?? settings.language);
  const modules = new ModuleFiles(
    path === undefined ? "." : dirname(path),
    (file) => pathToFileURL(file).href,
    settings.baseUri,
  );
  const options: CompileOptions = {
    ...settings,
    language: language ?? settings.language ?? languageOfFile(path ?? ""),
    filename: path ?? "query",
    baseUri: settings.baseUri ?? pathToFileURL(path ?? join(resolve(), "/")).href,
    resolveModule: modules.resolveModule,
    resolve: modules.resolve,
    // The compiler is loaded anyway.
    exsltDynamic: true,
    staticParameters: { ...Object.fromEntries(variableValuesOf(args)), ...settings.staticParameters },
  };
  const sourceOf: SourceLookup = (file) => {
    if (file === options.filename) return text;
    const modulePath = modules.paths.get(file ?? "");
    return modulePath === undefined
      ? undefined
      : readQueryFile(modulePath, isWrittenInXml(options.language) ? options.language : "xquery");
  };
  return { text, options: { ...options, variables: declareVariables(args, text, options) }, sourceOf };
}
