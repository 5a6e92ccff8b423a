import type { QName } from "../atomic/qname.js";
import { collapseWhitespace } from "../atomic/whitespace.js";
import { fail } from "../errors/errors.js";
import { XML_NAMESPACE, XMLNS_NAMESPACE } from "../text/namespaces.js";

// What constructors require of, and do to, the values of nodes (XQuery 3.1 §3.9.3).

export function attributeValue(name: QName, value: string): string {
  return name.local === "id" && name.namespace === XML_NAMESPACE ? collapseWhitespace(value) : value;
}

export function commentValue(value: string): string {
  if (value.includes("--") || value.endsWith("-")) fail("XQDY0072", 'a comment cannot contain "--" or end in "-"');
  return value;
}

export function instructionValue(target: string, value: string): string {
  if (target.toLowerCase() === "xml") fail("XQDY0064", `a processing instruction cannot be named ${target}`);
  if (value.includes("?>")) fail("XQDY0026", 'a processing instruction cannot contain "?>"');
  return value.replace(/^[ \t\n\r]+/, "");
}

export function namespaceValue(prefix: string, value: string): string {
  const uri = collapseWhitespace(value);
  if (uri === "") fail("XQDY0101", "a namespace node cannot have an empty URI");
  if (isReservedBinding(prefix, uri)) fail("XQDY0101", `the prefix "${prefix}" cannot be bound to ${uri}`);
  return uri;
}

/** `xml` goes with its own namespace alone, and `xmlns` with none. */
export function isReservedBinding(prefix: string, uri: string): boolean {
  return prefix === "xmlns" || uri === XMLNS_NAMESPACE || (prefix === "xml") !== (uri === XML_NAMESPACE);
}
