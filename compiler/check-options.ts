import { fail } from "../runtime/errors/errors.js";
import { checkOptionalType, checkType } from "../runtime/errors/option-types.js";
import type { CompileOptions, Language, ModuleSource } from "./options.js";

const LANGUAGES: readonly Language[] = ["xquery", "xpath", "xpath-1.0", "pattern"];

export function checkCompileOptions(options: CompileOptions): void {
  checkType("the options", options, "object");
  if (options.language !== undefined && !LANGUAGES.includes(options.language)) {
    fail("XPTY0004", `the option language must be one of ${LANGUAGES.join(", ")}`);
  }
  for (const name of ["filename", "baseUri", "defaultCollation"] as const) {
    checkOptionalType(`the option ${name}`, options[name], "string");
  }
  checkOptionalType("the option resolveModule", options.resolveModule, "function");
  checkOptionalType("the option resolve", options.resolve, "function");
  checkRecord("namespaces", options.namespaces, "string");
  checkRecord("variables", options.variables, "string");
  checkRecord("decimalFormats", options.decimalFormats, "object");
  checkOptionalType("the option limits", options.limits, "object");
  checkOptionalType("the option limits.nesting", options.limits?.nesting, "number");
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
