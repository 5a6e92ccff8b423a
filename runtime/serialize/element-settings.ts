import { splitOnWhitespace } from "../atomic/whitespace.js";
import { splitLexicalQName } from "../atomic/xml-names.js";
import { fail } from "../errors/errors.js";
import { OUTPUT_NAMESPACE } from "../text/namespaces.js";
import { findBinding, inScopeNamespaces } from "../tree/in-scope-namespaces.js";
import { nameOf } from "../tree/replay.js";
import { ELEMENT, type Handle, NONE, type Tree } from "../tree/tree.js";
import { isParameterName, PARAMETER_KINDS, resolveParameters, type Settings } from "./parameters.js";

// Parameters given as an output:serialization-parameters element (Serialization 3.1 §3.1).

export function isParametersElement(tree: Tree, node: Handle): boolean {
  return tree.kind(node) === ELEMENT && isOutputElement(tree, node, "serialization-parameters");
}

export function settingsFromElement(tree: Tree, element: Handle): Settings {
  attributeValues(tree, element, []);
  const settings: Settings = {};
  const seen = new Set<string>();
  for (const child of childElements(tree, element)) {
    const { namespace, local } = nameOf(tree, child);
    const key = `Q{${namespace}}${local}`;
    if (seen.has(key)) fail("SEPM0019", `the serialization parameter ${local} is given twice`);
    seen.add(key);
    // An element in another namespace is a parameter of some other product.
    if (namespace !== OUTPUT_NAMESPACE && namespace !== "") continue;
    if (isOutputElement(tree, child, "use-character-maps")) settings.characterMap = characterMap(tree, child);
    else if (namespace === "" || !isParameterName(local)) failInvalid(`${key} is not a serialization parameter`);
    else {
      const [value] = attributeValues(tree, child, ["value"]);
      settings[local] = PARAMETER_KINDS[local] === "names" ? expandNames(tree, child, value) : value;
    }
  }
  resolveParameters(settings, "SEPM0017");
  return settings;
}

function characterMap(tree: Tree, element: Handle): Map<string, string> {
  attributeValues(tree, element, []);
  const map = new Map<string, string>();
  for (const child of childElements(tree, element)) {
    if (!isOutputElement(tree, child, "character-map")) failInvalid(`${tree.name(child)} is not a character-map`);
    const [character, replacement] = attributeValues(tree, child, ["character", "map-string"]);
    if (map.has(character)) fail("SEPM0018", `the character "${character}" is mapped twice`);
    map.set(character, replacement);
  }
  return map;
}

function expandNames(tree: Tree, element: Handle, list: string): string {
  const namespaces = inScopeNamespaces(tree, element);
  const names = splitOnWhitespace(list).map((token) => {
    if (token.startsWith("Q{")) return token;
    const [prefix, local] = splitLexicalQName(token) ?? failInvalid(`"${token}" is not a name`);
    const uri =
      findBinding(namespaces, prefix) ?? (prefix === "" ? "" : failInvalid(`${prefix} is not a bound prefix`));
    return `Q{${uri}}${local}`;
  });
  return names.join(" ");
}

/** The values of exactly these attributes. Others are allowed only in a foreign namespace. */
function attributeValues(tree: Tree, element: Handle, names: readonly string[]): string[] {
  const values = new Map<string, string>();
  for (let node = tree.firstAttribute(element); node !== NONE; node = tree.nextAttribute(node)) {
    const name = nameOf(tree, node);
    if (name.namespace !== "" && name.namespace !== OUTPUT_NAMESPACE) continue;
    if (!names.includes(name.toString())) failInvalid(`${tree.name(element)} cannot have the attribute ${name}`);
    values.set(name.local, tree.stringValue(node));
  }
  return names.map((name) => values.get(name) ?? failInvalid(`${tree.name(element)} needs the attribute ${name}`));
}

function childElements(tree: Tree, parent: Handle): Handle[] {
  const elements: Handle[] = [];
  for (let child = tree.firstChild(parent); child !== NONE; child = tree.nextSibling(child)) {
    if (tree.kind(child) === ELEMENT) elements.push(child);
  }
  return elements;
}

function isOutputElement(tree: Tree, element: Handle, local: string): boolean {
  return tree.localName(element) === local && tree.namespaceUri(element) === OUTPUT_NAMESPACE;
}

function failInvalid(reason: string): never {
  return fail("SEPM0017", `invalid serialization parameters: ${reason}`);
}
