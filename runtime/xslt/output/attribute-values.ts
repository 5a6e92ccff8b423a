import { expandedName, type NamespaceBindings } from "../../atomic/qname.js";
import { splitOnWhitespace, trimWhitespace } from "../../atomic/whitespace.js";
import { fail, XQueryError } from "../../errors/errors.js";
import { isParametersElement, settingsFromElement } from "../../serialize/element-settings.js";
import { isParameterName, PARAMETER_KINDS, resolveParameters } from "../../serialize/parameters.js";
import { findBinding } from "../../tree/in-scope-namespaces.js";
import type { NodeItem } from "../../tree/node-item.js";
import { NONE } from "../../tree/tree.js";
import { yesOrNo } from "../messages.js";
import { readName } from "../names.js";
import type { OutputDefinition } from "./definition.js";

/** These are errors only where the result is serialized. */
const UNSUPPORTED = /^SESU/;

/** A serialization attribute's value in its canonical form, or else the error `code`. */
export function parameterValue(name: string, text: string, namespaces: NamespaceBindings, code: string): string {
  const kind = isParameterName(name) ? PARAMETER_KINDS[name] : "boolean";
  const token = trimWhitespace(text);
  if (kind === "boolean")
    return name === "standalone" && token === "omit" ? token : yesOrNo(text, name, code) ? "yes" : "no";
  if (kind === "names") {
    const expand = (each: string): string =>
      expandedName(
        readName(each, namespaces, findBinding(namespaces, "")) ?? fail(code, `"${each}" in ${name} is not a name`),
      );
    return splitOnWhitespace(text).map(expand).join(" ");
  }
  const extension = kind === "method" ? readName(token, namespaces) : undefined;
  // Another processor's method, such as `saxon:xhtml`, is taken for its namesake or else for XML.
  if (extension?.namespace) return /^(x?html|text)$/.test(extension.local) ? extension.local : "xml";
  try {
    resolveParameters({ [name]: text }, code);
  } catch (error) {
    if (!(error instanceof XQueryError && UNSUPPORTED.test(error.code))) throw error;
  }
  return name === "item-separator" ? text : token.replace(/^Q\{\}/, "");
}

/** The parameters in an `output:serialization-parameters` document. */
export function definitionInDocument({ tree, handle }: NodeItem): OutputDefinition {
  let element = tree.firstChild(handle);
  while (element !== NONE && !isParametersElement(tree, element)) element = tree.nextSibling(element);
  if (element === NONE) fail("SEPM0017", "the parameter document has no output:serialization-parameters element");
  const { characterMap, ...settings } = settingsFromElement(tree, element);
  return characterMap
    ? { ...settings, "use-character-maps": JSON.stringify(Object.fromEntries(characterMap)) }
    : settings;
}

export function isCumulative(name: string): boolean {
  return name === "use-character-maps" || (isParameterName(name) && PARAMETER_KINDS[name] === "names");
}

/** Lists of names and character maps add up. Of any other parameter the later value stands. */
export function overridden(earlier: OutputDefinition, later: OutputDefinition): OutputDefinition {
  const merged = { ...earlier, ...later };
  for (const name of Object.keys(later).filter((key) => isCumulative(key) && key in earlier)) {
    merged[name] =
      name === "use-character-maps"
        ? JSON.stringify({ ...JSON.parse(earlier[name]), ...JSON.parse(later[name]) })
        : `${earlier[name]} ${later[name]}`;
  }
  if (merged["item-separator"] === "#absent") delete merged["item-separator"];
  return merged;
}
