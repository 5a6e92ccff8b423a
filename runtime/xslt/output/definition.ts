import { type Parameters, readFlag, resolveParameters, type Settings } from "../../serialize/parameters.js";
import { settingsFrom } from "../../serialize/run-settings.js";

/**
 * What the `xsl:output` declarations of one name say, by the W3C's names. Names in a list are `Q{uri}local`, and
 * `use-character-maps` is the JSON of the whole map.
 */
export type OutputDefinition = Readonly<Record<string, string>>;

/** Marks the definitions of an XSLT 1.0 stylesheet. */
export const IS_VERSION_1 = "Q{}version-1";

/** `overrides` is the run option `output`. */
export function settingsOf(definition: OutputDefinition, overrides?: Readonly<Record<string, unknown>>): Settings {
  const characterMap: unknown = JSON.parse(definition["use-character-maps"] ?? "null");
  return settingsFrom({ ...definition, "use-character-maps": characterMap, ...overrides, "build-tree": undefined });
}

/** Fills in XSLT's defaults, which are not XQuery's (XSLT 3.0 §26). */
export function parametersOf(settings: Settings, method: string, isVersion1: boolean): Parameters {
  const isHtml = method === "html" || method === "xhtml";
  const parameters = resolveParameters({
    indent: isHtml ? "yes" : "no",
    "omit-xml-declaration": method === "json" ? "yes" : "no",
    "html-version": method === "xhtml" ? "1" : undefined,
    ...settings,
    method,
  });
  // A page that was written for XSLT 1.0 may depend on the quirks mode that having no doctype gives it.
  const saysVersion = settings["html-version"] !== undefined || settings.version !== undefined;
  return isVersion1 ? { ...parameters, omitsHtml5Doctype: !saysVersion, allowsFragment: true } : parameters;
}

/** Whether the method writes items as they are, where the others first make a document of them. */
export function isRawMethod(method: string | undefined): boolean {
  return method === "json" || method === "adaptive";
}

/** Whether a result that is not serialized is a document, rather than the items as they are. */
export function buildsTree(definition: OutputDefinition, overrides?: Readonly<Record<string, unknown>>): boolean {
  const setting = overrides?.["build-tree"] ?? definition["build-tree"];
  return setting === undefined ? !isRawMethod(definition.method) : readFlag(String(setting)) === true;
}

/** Such as windows-1251 or Shift_JIS, whose characters must be looked up. */
export function isLegacyEncoding(encoding: string | undefined): encoding is string {
  return encoding !== undefined && !/^\s*(utf|iso-8859-1\s*$|latin-?1\s*$|(us-)?ascii)|2022/i.test(encoding);
}
