import type { NamespaceBindings } from "../atomic/qname.js";
import { EMPTY } from "../items/sequence.js";
import { detach } from "../text/text-buffer.js";
import { ATTRIBUTE } from "../tree/tree.js";
import { readAttributeValue } from "./entities.js";
import { expected, refuse } from "./errors.js";
import { charge } from "./expansion.js";
import { nameOf, readXmlName, resolveName, type XmlName } from "./names.js";
import { bindingOf, checkDeclaration } from "./namespace-scope.js";
import { collapseSpaces, match, skip, skipSpace } from "./scanner.js";
import type { ParseSink } from "./sink.js";
import type { Scanner } from "./state.js";

/** An attribute of the tag being read. Its namespace is not known until the tag ends. */
export interface Attribute {
  readonly name: XmlName;
  /** Where its name starts; for a default, where the tag ends. */
  readonly at: number;
  value: string;
}

/** A quoted value that needs no normalizing. */
const PLAIN_VALUE = /"[^"<&\t\n\r]*"|'[^'<&\t\n\r]*'/y;

export function readAttribute(scanner: Scanner): Attribute {
  const { at, tagCount } = scanner;
  const name = readXmlName(scanner, ATTRIBUTE, at);
  if (name.lastTag === tagCount) refuseDuplicate(scanner, name, at);
  name.lastTag = tagCount;
  skipSpace(scanner);
  if (!skip(scanner, "=")) expected(scanner, `"=" after ${name.raw}`);
  skipSpace(scanner);
  const value = match(scanner, PLAIN_VALUE)?.slice(1, -1) ?? readAttributeValue(scanner);
  return { name, at, value };
}

/** Applies what the DTD says of an element's attributes. */
export function addDefaults(scanner: Scanner, element: XmlName, attributes: Attribute[], tagEnd: number): void {
  const declared = scanner.declared.get(element.raw);
  for (const [written, value] of declared?.defaults ?? EMPTY) {
    const name = nameOf(scanner, ATTRIBUTE, written);
    if (name.lastTag === scanner.tagCount) continue;
    charge(scanner, written.length + value.length);
    attributes.push({ name, at: tagEnd, value });
  }
  for (const attribute of attributes) {
    const { raw } = attribute.name;
    if (raw === "xml:id" || declared?.tokenized.has(raw)) attribute.value = collapseSpaces(attribute.value);
  }
}

/** Gives the declarations that change something. */
export function declareNamespaces(scanner: Scanner, attributes: readonly Attribute[]): NamespaceBindings {
  const declared: [string, string][] = [];
  for (const { name, value } of attributes) {
    if (!name.isXmlns) continue;
    const binding = bindingOf(scanner, name.raw.slice("xmlns:".length));
    checkDeclaration(scanner, binding.prefix, value);
    if (binding.uri === value) continue;
    scanner.innermost = { binding, uri: binding.uri, depth: scanner.depth, outer: scanner.innermost };
    binding.uri = detach(value);
    declared.push([binding.prefix, binding.uri]);
  }
  return declared;
}

export function writeAttributes(scanner: Scanner, sink: ParseSink, attributes: readonly Attribute[]): void {
  let expandedNames: Set<string> | undefined;
  for (const { name, at, value } of attributes) {
    if (name.isXmlns) continue;
    scanner.at = at;
    resolveName(scanner, name);
    if (name.unprefixed) {
      // Two prefixes may stand for one namespace.
      const expanded = `${name.qname.local} ${name.binding.uri}`;
      expandedNames ??= new Set();
      if (expandedNames.has(expanded)) refuseDuplicate(scanner, name, at);
      expandedNames.add(expanded);
    }
    sink.attribute(name, value, 0, value.length);
  }
}

function refuseDuplicate(scanner: Scanner, name: XmlName, position: number): never {
  refuse(scanner, `the attribute ${name.raw} occurs twice`, position);
}
