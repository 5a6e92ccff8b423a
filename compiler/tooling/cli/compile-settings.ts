import type { CompileOptions, Language } from "../../options.js";
import type { Arguments, Option } from "./arguments.js";
import { UsageError } from "./problems.js";

const LANGUAGES: readonly Language[] = ["xquery", "xpath", "xpath-1.0"];
const LIMIT_NAMES = [
  "nesting",
  "sequenceLength",
  "stringLength",
  "heapShare",
  "depth",
  "entityExpansion",
  "entityDepth",
];

const NAMESPACE: Option = {
  name: "namespace",
  value: "PREFIX=URI",
  help: "bind a prefix; =URI sets the default element namespace",
};
const ANY_NAMESPACE: Option = { name: "any-namespace", help: "let unprefixed element names match in any namespace" };
const LANGUAGE: Option = { name: "language", value: "NAME", help: `${LANGUAGES.join(", ")} (default: by extension)` };
const DECLARE: Option = { name: "declare", value: "NAME=TYPE", help: "declare an external variable" };
const BASE_URI: Option = { name: "base-uri", value: "URI", help: "set the static base URI" };
const PHASE: Option = { name: "phase", value: "NAME", help: "choose a Schematron schema's phase, or #ALL" };
const NO_OPTIMIZE: Option = { name: "no-optimize", help: "skip the optimizer" };
const LIMIT: Option = { name: "limit", value: "NAME=N", help: "change a limit, such as sequenceLength or depth" };

/** The options of every command. */
export const COMPILE_OPTIONS = [NAMESPACE, ANY_NAMESPACE, LANGUAGE, DECLARE, BASE_URI, PHASE, NO_OPTIMIZE, LIMIT];

/** The limits of the compiler, of a run and of the XML parser have distinct names, so one record serves all three. */
export function limitsOf(args: Arguments): Record<string, number> {
  const limits = args.pairs(LIMIT).map(([name, text]) => {
    if (!LIMIT_NAMES.includes(name)) throw new UsageError(`--limit knows ${LIMIT_NAMES.join(", ")}; not "${name}"`);
    if (!(Number(text) > 0)) throw new UsageError(`--limit ${name} takes a positive number, not "${text}"`);
    return [name, Number(text)];
  });
  return Object.fromEntries(limits);
}

function languageOf(args: Arguments): Language | undefined {
  const name = args.value(LANGUAGE);
  const language = LANGUAGES.find((candidate) => candidate === name);
  if (language === name) return language;
  throw new UsageError(`--language is one of ${LANGUAGES.join(", ")}; not "${name}"`);
}

function namespacesOf(args: Arguments): Record<string, string> {
  const namespaces = Object.fromEntries(args.pairs(NAMESPACE));
  if (!args.has(ANY_NAMESPACE)) return namespaces;
  if ("" in namespaces) throw new UsageError("--any-namespace and --namespace =URI exclude each other");
  return { ...namespaces, "": "##any" };
}

/** The compile options that do not depend on the query's file. */
export function compileSettingsOf(args: Arguments): CompileOptions {
  return {
    language: languageOf(args),
    namespaces: namespacesOf(args),
    variables: Object.fromEntries(args.pairs(DECLARE)),
    baseUri: args.value(BASE_URI),
    phase: args.value(PHASE),
    optimize: !args.has(NO_OPTIMIZE),
    limits: limitsOf(args),
  };
}
