import { PARAMETER_KINDS } from "../../../runtime/serialize/parameters.js";
import { resolveUriReference } from "../../../runtime/text/uri-reference.js";
import { parseXml } from "../../../runtime/xml/parse-xml.js";
import {
  definitionInDocument,
  isCumulative,
  overridden,
  parameterValue,
} from "../../../runtime/xslt/output/attribute-values.js";
import type { OutputDefinition } from "../../../runtime/xslt/output/definition.js";
import type { CompileOptions } from "../../options.js";
import { type Package, perPackage } from "../core/package.js";
import { placed } from "../core/runtime-arguments.js";
import { attributeSpan, attributeText } from "../read/attributes.js";
import { isBackwardsCompatible, type XslElement } from "../read/element.js";
import { characterMapsOf } from "./character-maps.js";
import { groupByName, mergeSettings, type Setting } from "./merging.js";

/** The attributes that each set one parameter. */
export const OUTPUT_ATTRIBUTES: readonly string[] = [...Object.keys(PARAMETER_KINDS), "build-tree"];

/** The canonical form of a value that is written out in the attribute `attribute`. */
export function fixedParameter(element: XslElement, attribute: string, name: string, text: string): string {
  const code = name === "method" && element.xslName === "output" ? "XTSE1570" : "XTSE0020";
  return placed(attributeSpan(element, attribute), () =>
    parameterValue(name, text, element.inherited.namespaces, code),
  );
}

export function characterMapOf(element: XslElement, owner: Package): OutputDefinition {
  return element.attributes.has("use-character-maps")
    ? { "use-character-maps": JSON.stringify(characterMapsOf(owner).usedBy(element)) }
    : {};
}

/** A document that cannot be found is ignored. */
function parameterDocument(element: XslElement, { resolve }: CompileOptions): OutputDefinition {
  const href = attributeText(element, "parameter-document");
  if (href === undefined) return {};
  const { baseUri } = element.inherited;
  const source = resolve?.(baseUri === undefined ? href : resolveUriReference(href, baseUri)) ?? undefined;
  if (source === undefined) return {};
  return placed(attributeSpan(element, "parameter-document"), () => definitionInDocument(parseXml(source).xqcItem));
}

function readDeclaration(element: XslElement, owner: Package): OutputDefinition {
  const own: Record<string, string> = { ...characterMapOf(element, owner) };
  for (const name of OUTPUT_ATTRIBUTES) {
    const text = element.attributes.get(name)?.value.text;
    if (text !== undefined) own[name] = fixedParameter(element, name, name, text);
  }
  return overridden(own, parameterDocument(element, owner.stylesheet.options));
}

/** A package's output definitions, by `Q{uri}local`. The unnamed one is always there, under "". */
export const outputDefinitions = perPackage((owner): Readonly<Record<string, OutputDefinition>> => {
  const definitions: Record<string, OutputDefinition> = { "": {} };
  for (const [key, group] of groupByName(owner.declarationsOf("output"))) {
    const settings: Setting[] = [];
    let merged: OutputDefinition = {};
    for (const { element, level } of group) {
      const own = readDeclaration(element, owner);
      merged = overridden(merged, own);
      for (const [name, value] of Object.entries(own)) {
        // XSLT 1.0 lets the last of two rivals win.
        if (!isCumulative(name) && !isBackwardsCompatible(element))
          settings.push({ name, value, precedence: level.precedence, span: attributeSpan(element, name) });
      }
    }
    mergeSettings(settings, "XTSE1560");
    definitions[key] = merged;
  }
  return definitions;
});
