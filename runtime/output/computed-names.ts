import { type Atomic, typeOfAtomic } from "../atomic/atomic.js";
import { type NamespaceBindings, QName } from "../atomic/qname.js";
import { collapseWhitespace } from "../atomic/whitespace.js";
import { isNCName } from "../atomic/xml-names.js";
import { fail } from "../errors/errors.js";
import { XML_NAMESPACE } from "../text/namespaces.js";
import { findBinding } from "../tree/in-scope-namespaces.js";
import { isReservedBinding } from "./node-values.js";

// The names of computed constructors (XQuery 3.1 §3.9.3).

export function elementName(value: Atomic, namespaces: NamespaceBindings): QName {
  const name = isQName(value) ? value : nameFrom(value, namespaces, true);
  if (name.namespace === "") return name;
  if (isReservedBinding(name.prefix, name.namespace)) fail("XQDY0096", `an element cannot be named ${describe(name)}`);
  return name;
}

export function attributeName(value: Atomic, namespaces: NamespaceBindings): QName {
  const name = withPrefix(isQName(value) ? value : nameFrom(value, namespaces, false));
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

const MOST_REMEMBERED = 1000;

/** Names without a prefix. A copy makes the same few again and again, and what reads them keeps its work by the name. */
const recentNames = /* @__PURE__ */ new Map<string, QName>();

function nameFrom(value: Atomic, namespaces: NamespaceBindings, isElement: boolean): QName {
  const defaultNamespace = isElement ? defaultNamespaceOf(namespaces) : "";
  if (typeof value !== "string") return parseName(value, namespaces, defaultNamespace);
  const known = recentNames.get(value);
  if (known?.namespace === defaultNamespace) return known;
  if (!isNCName(value)) return parseName(value, namespaces, defaultNamespace);
  if (recentNames.size === MOST_REMEMBERED) recentNames.clear();
  // The value may be a slice, which would keep a whole document alive.
  const name = new QName(defaultNamespace, [...value].join(""));
  recentNames.set(name.local, name);
  return name;
}

function defaultNamespaceOf(namespaces: NamespaceBindings): string {
  for (let index = 0; index < namespaces.length; index++) {
    if (namespaces[index][0] === "") return namespaces[index][1];
  }
  return "";
}

/** Reads `local`, `prefix:local` or `Q{uri}local`. */
function parseName(value: Atomic, namespaces: NamespaceBindings, defaultNamespace: string): QName {
  const text = nameText(value, "the name of an element or attribute");
  if (isNCName(text)) return new QName(defaultNamespace, text);
  const [, uri, prefix, local = ""] = /^(?:Q\{([^{}]*)\}|([^:]*):)(.*)$/.exec(text) ?? [];
  if (!isNCName(local) || (uri === undefined && !isNCName(prefix))) fail("XQDY0074", `"${text}" is not a valid name`);
  if (uri !== undefined) return new QName(collapseWhitespace(uri), local);
  const namespace = prefix === "xml" ? XML_NAMESPACE : findBinding(namespaces, prefix);
  if (!namespace) fail("XQDY0074", `the prefix of "${text}" is not declared`);
  return new QName(namespace, local, prefix);
}

/** An attribute in a namespace needs a prefix. */
function withPrefix(name: QName): QName {
  if (name.namespace === "" || name.prefix !== "") return name;
  return new QName(name.namespace, name.local, name.namespace === XML_NAMESPACE ? "xml" : "ns0");
}

function describe(name: QName): string {
  return name.namespace === "" ? name.toString() : `${name} in the namespace ${name.namespace}`;
}
