import { fail } from "../errors/errors.js";
import { doc, docAvailable } from "../resources/documents.js";
import type { DynamicContext } from "../run/context.js";
import { NONE } from "../tree/tree.js";
import { isParametersElement, settingsFromElement } from "./element-settings.js";
import { isParameterName, type Settings } from "./parameters.js";

/** The run option `output` overrides the query's output declarations, which override their parameter document. */
export function settingsOfRun(context: DynamicContext, declared: Readonly<Record<string, string>>): Settings {
  const { "parameter-document": uri, ...given } = { ...declared, ...context.options.output };
  return settingsFrom(given, typeof uri === "string" ? parameterDocument(context, uri) : {});
}

/** Adds parameters that are given as the run option `output` gives them. */
export function settingsFrom(given: Readonly<Record<string, unknown>>, settings: Settings = {}): Settings {
  for (const [name, value] of Object.entries<unknown>(given)) {
    if (value === undefined || value === null || name.startsWith("Q{")) continue;
    if (name === "use-character-maps") settings.characterMap = characterMap(value);
    else if (isParameterName(name)) settings[name] = Array.isArray(value) ? value.join(" ") : String(value);
    else fail("SEPM0016", `${name} is not a serialization parameter`);
  }
  // Only an XML declaration can say `standalone`, so asking for that changes the default.
  if (settings.standalone !== undefined) settings["omit-xml-declaration"] ??= "no";
  return settings;
}

function characterMap(value: unknown): Map<string, string> {
  if (typeof value !== "object" || value === null) {
    fail("SEPM0016", "use-character-maps must be an object or a Map from characters to strings");
  }
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return new Map(entries.map(([character, replacement]) => [String(character), String(replacement)]));
}

/** A document that cannot be found is ignored (XQuery 3.1 §2.2.4). */
function parameterDocument(context: DynamicContext, uri: string): Settings {
  const document = docAvailable(context, undefined, uri) ? doc(context, undefined, uri) : undefined;
  if (document === undefined) return {};
  const { tree, handle } = document;
  for (let node = tree.firstChild(handle); node !== NONE; node = tree.nextSibling(node)) {
    if (isParametersElement(tree, node)) return settingsFromElement(tree, node);
  }
  return fail("XQST0119", `${uri} does not hold an output:serialization-parameters element`);
}
