import { type Atomic, typeOfAtomic } from "../atomic/atomic.js";
import { type NamespaceBindings, QName } from "../atomic/qname.js";
import { recentName } from "../atomic/recent-names.js";
import { collapseWhitespace } from "../atomic/whitespace.js";
import { isNCName, splitLexicalQName } from "../atomic/xml-names.js";
import { fail } from "../errors/errors.js";
import { readBracedName } from "../format/eqname.js";
import { XML_NAMESPACE } from "../text/namespaces.js";
import { findBinding } from "../tree/in-scope-namespaces.js";
import { isReservedBinding } from "./node-values.js";

// The names of computed constructors (XQuery 3.1 §3.9.3).

export function elementName(value: Atomic, namespaces: NamespaceBindings): QName {
  const name = isQName(value) ? value : nameFrom(value, namespaces, defaultNamespaceOf(namespaces));
  if (name.namespace === "") return name;
  if (isReservedBinding(name.prefix, name.namespace)) fail("XQDY0096", `an element cannot be named ${describe(name)}`);
  return name;
}

export function attributeName(value: Atomic, namespaces: NamespaceBindings): QName {
  const name = withPrefix(isQName(value) ? value : nameFrom(value, namespaces, ""));
  const isReserved = name.namespace === "" ? name.local === "xmlns" : isReservedBinding(name.prefix, name.namespace);
  if (isReserved) fail("XQDY0044", `an attribute cannot be named ${describe(name)}`);
  return name;
}

export function targetName(value: Atomic): string {
  const target = nameText(value, "the name of a processing instruction");
  if (!isNCName(target)) fail("XQDY0041", `"${target}" is not a valid name for a processing instruction`);
  return target;
}

export function prefixName(value: Atomic | undefined): string {
  const prefix = nameText(value ?? "", "the prefix of a namespace node");
  if (prefix !== "" && !isNCName(prefix)) fail("XQDY0074", `"${prefix}" is not a valid namespace prefix`);
  return prefix;
}

function isQName(value: Atomic): value is QName {
  return typeof value === "object" && value.kind === "qname";
}

function nameText(value: Atomic, role: string): string {
  const isText =
    typeof value === "string" || (typeof value === "object" && value.kind === "typedString" && value.type !== "anyURI");
  if (!isText) fail("XPTY0004", `${role} cannot be an xs:${typeOfAtomic(value)}`);
  return collapseWhitespace(value.toString());
}

/** Reads `local`, `prefix:local` or `Q{uri}local`. */
function nameFrom(value: Atomic, namespaces: NamespaceBindings, defaultNamespace: string): QName {
  const plain = typeof value === "string" && !value.includes(":") ? recentName(defaultNamespace, value) : undefined;
  if (plain !== undefined) return plain;
  const text = nameText(value, "the name of an element or attribute");
  const colon = text.indexOf(":");
  const namespace = colon < 0 ? defaultNamespace : namespaceOf(text.slice(0, colon), namespaces);
  const name = namespace === undefined ? undefined : recentName(namespace, text);
  return name ?? parseExpandedName(text);
}

function defaultNamespaceOf(namespaces: NamespaceBindings): string {
  for (let index = 0; index < namespaces.length; index++) {
    if (namespaces[index][0] === "") return namespaces[index][1];
  }
  return "";
}

function namespaceOf(prefix: string, namespaces: NamespaceBindings): string | undefined {
  return prefix === "xml" ? XML_NAMESPACE : findBinding(namespaces, prefix) || undefined;
}

function parseExpandedName(text: string): QName {
  const name = readBracedName(text);
  if (name !== undefined) return name;
  const problem = splitLexicalQName(text) ? `the prefix of "${text}" is not declared` : `"${text}" is not a valid name`;
  return fail("XQDY0074", problem);
}

/** An attribute in a namespace needs a prefix. */
function withPrefix(name: QName): QName {
  if (name.namespace === "" || name.prefix !== "") return name;
  return new QName(name.namespace, name.local, name.namespace === XML_NAMESPACE ? "xml" : "ns0");
}

function describe(name: QName): string {
  return name.namespace === "" ? name.toString() : `${name} in the namespace ${name.namespace}`;
}
