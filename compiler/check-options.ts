import { fail } from "../runtime/errors/errors.js";
import { checkOptionalType, checkType } from "../runtime/errors/option-types.js";
import {
  type CompileOptions,
  DECIMAL_MODES,
  type Language,
  MODULE_FORMATS,
  type ModuleSource,
  NUMBER_MODES,
  type PackageLocation,
} from "./options.js";

const LANGUAGES: readonly Language[] = ["xquery", "xpath", "xpath-1.0", "pattern", "schematron", "xslt"];

export function checkCompileOptions(options: CompileOptions): void {
  checkType("the options", options, "object");
  checkChoice("language", options.language, LANGUAGES);
  checkChoice("format", options.format, MODULE_FORMATS);
  checkChoice("numbers", options.numbers, NUMBER_MODES);
  checkChoice("decimals", options.decimals, DECIMAL_MODES);
  for (const name of ["filename", "baseUri", "defaultCollation", "phase"] as const) {
    checkOptionalType(`the option ${name}`, options[name], "string");
  }
  checkOptionalType("the option resolveModule", options.resolveModule, "function");
  checkOptionalType("the option resolve", options.resolve, "function");
  checkOptionalType("the option staticParameters", options.staticParameters, "object");
  checkPackages(options.packages ?? []);
  checkRecord("namespaces", options.namespaces, "string");
  checkRecord("variables", options.variables, "string");
  checkRecord("decimalFormats", options.decimalFormats, "object");
  checkOptionalType("the option limits", options.limits, "object");
  checkOptionalType("the option limits.nesting", options.limits?.nesting, "number");
  const milliseconds = options.limits?.milliseconds;
  checkOptionalType("the option limits.milliseconds", milliseconds, "number");
  if (milliseconds !== undefined && !(milliseconds > 0)) fail("XPTY0004", "limits.milliseconds must be positive");
}

function checkPackages(packages: readonly PackageLocation[]): void {
  const isLocation = (given: PackageLocation): boolean =>
    typeof given?.name === "string" && typeof given.uri === "string" && typeof (given.version ?? "") === "string";
  if (Array.isArray(packages) && packages.every(isLocation)) return;
  fail("XPTY0004", "the option packages must be an array of { name, version, uri }, all strings");
}

function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  fail("XPTY0004", `the option ${name} must be one of ${choices.join(", ")}`);
}

function checkRecord(name: string, record: object | undefined, valueType: "string" | "object"): void {
  checkOptionalType(`the option ${name}`, record, "object");
  for (const [key, value] of Object.entries(record ?? {})) checkType(`the option ${name}["${key}"]`, value, valueType);
}

export function checkModuleSources(sources: readonly ModuleSource[]): void {
  const isSource = (found: ModuleSource): boolean => typeof found?.uri === "string" && typeof found.source === "string";
  if (!Array.isArray(sources) || !sources.every(isSource)) {
    fail("XPTY0004", "resolveModule must return an array of { uri, source }, both strings");
  }
}
