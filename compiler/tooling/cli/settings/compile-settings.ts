import { type CompileOptions, DECIMAL_MODES, type Language, NUMBER_MODES } from "../../../options.js";
import type { Arguments, Option } from "../arguments.js";
import { UsageError } from "../problems/problems.js";
import { variableValuesOf } from "./variables.js";

const LANGUAGES: readonly Language[] = ["xquery", "xpath", "xpath-1.0", "xslt", "schematron"];
const LIMIT_NAMES = [
  "nesting",
  "milliseconds",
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
export const LANGUAGE: Option = {
  name: "language",
  value: "NAME",
  help: `${LANGUAGES.join(", ")} (default: by extension)`,
};
const DECLARE: Option = { name: "declare", value: "NAME=TYPE", help: "declare an external variable" };
const BASE_URI: Option = { name: "base-uri", value: "URI", help: "set the static base URI" };
const PHASE: Option = { name: "phase", value: "NAME", help: "choose a Schematron schema's phase, or #ALL" };
const STATIC: Option = { name: "static", value: "NAME=VALUE", help: "set a stylesheet's static parameter" };
const XPATH1_NUMBERS: Option = { name: "xpath1-numbers", help: "in XSLT 1.0, write and read numbers as xsltproc does" };
const NUMBERS: Option = { name: "numbers", value: "exact", help: "take JSON's numbers as integers and decimals" };
const DECIMALS: Option = { name: "decimals", value: "string", help: "give decimals to JavaScript and JSON as strings" };
const EXSLT_DYNAMIC: Option = { name: "exslt-dynamic", help: "give a stylesheet dyn:evaluate, as run always does" };
const NO_OPTIMIZE: Option = { name: "no-optimize", help: "skip the optimizer" };
const LIMIT: Option = { name: "limit", value: "NAME=N", help: "change a limit, such as milliseconds or depth" };

/** The options of every command. */
export const COMPILE_OPTIONS = [
  NAMESPACE,
  ANY_NAMESPACE,
  LANGUAGE,
  DECLARE,
  BASE_URI,
  PHASE,
  EXSLT_DYNAMIC,
  STATIC,
  XPATH1_NUMBERS,
  NUMBERS,
  DECIMALS,
  NO_OPTIMIZE,
  LIMIT,
];

/** The limits of the compiler, of a run and of the XML parser have distinct names, so one record serves all three. */
export function limitsOf(args: Arguments): Record<string, number> {
  const limits = args.pairs(LIMIT).map(([name, text]) => {
    if (!LIMIT_NAMES.includes(name)) throw new UsageError(`--limit knows ${LIMIT_NAMES.join(", ")}; not "${name}"`);
    if (!(Number(text) > 0)) throw new UsageError(`--limit ${name} takes a positive number, not "${text}"`);
    return [name, Number(text)];
  });
  return Object.fromEntries(limits);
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
    language: args.choice(LANGUAGE, LANGUAGES),
    numbers: args.choice(NUMBERS, NUMBER_MODES),
    decimals: args.choice(DECIMALS, DECIMAL_MODES),
    namespaces: namespacesOf(args),
    variables: Object.fromEntries(args.pairs(DECLARE)),
    baseUri: args.value(BASE_URI),
    staticParameters: Object.fromEntries(variableValuesOf(args, STATIC)),
    exsltDynamic: args.has(EXSLT_DYNAMIC),
    xpath1Numbers: args.has(XPATH1_NUMBERS),
    phase: args.value(PHASE),
    optimize: !args.has(NO_OPTIMIZE),
    limits: limitsOf(args),
  };
}
