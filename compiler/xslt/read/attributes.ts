import { type NamespaceBindings, QName } from "../../../runtime/atomic/qname.js";
import { splitOnWhitespace, trimWhitespace } from "../../../runtime/atomic/whitespace.js";
import { splitLexicalQName } from "../../../runtime/atomic/xml-names.js";
import { ERROR_NAMESPACE } from "../../../runtime/errors/errors.js";
import { readBracedName } from "../../../runtime/format/eqname.js";
import { XML_NAMESPACE } from "../../../runtime/text/namespaces.js";
import { findBinding } from "../../../runtime/tree/in-scope-namespaces.js";
import { RESERVED_NAMESPACES } from "../../resolve/namespaces.js";
import { wholeSpan } from "../../source/origins.js";
import type { SourceFile, Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { XSLT_NAMESPACE, type XslElement } from "./element.js";

// Reading the values of attributes that hold no expression.

type Attributed = Pick<XslElement, "attributes" | "span" | "name">;

export const TRUE_WORDS: readonly string[] = ["yes", "true", "1"];
export const BOOLEAN_WORDS: readonly string[] = [...TRUE_WORDS, "no", "false", "0"];

/** Without the white space around it. */
export function attributeText({ attributes }: Attributed, name: string): string | undefined {
  const text = attributes.get(name)?.value.text;
  return text === undefined ? undefined : trimWhitespace(text);
}

/** The attribute's value, or the element where it has none. */
export function attributeSpan(element: Attributed, name: string): Span {
  const value = element.attributes.get(name)?.value;
  return value === undefined || value.text === "" ? element.span : wholeSpan(value);
}

export function requiredAttribute(element: Attributed, name: string): SourceFile {
  const value = element.attributes.get(name)?.value;
  if (value === undefined) throw staticError("XTSE0010", `${element.name} needs the attribute ${name}`, element.span);
  return value;
}

export function attributeTokens(element: Attributed, name: string): string[] {
  return splitOnWhitespace(attributeText(element, name) ?? "");
}

export function choiceOf<Word extends string>(
  element: Attributed,
  name: string,
  words: readonly Word[],
): Word | undefined {
  const text = attributeText(element, name);
  const word = words.find((candidate) => candidate === text);
  if (text === undefined || word !== undefined) return word;
  const hint = `it is one of ${words.join(", ")}`;
  throw staticError("XTSE0020", `the attribute ${name} cannot be "${text}"`, attributeSpan(element, name), hint);
}

export function flagOf(element: Attributed, name: string): boolean | undefined {
  const word = choiceOf(element, name, BOOLEAN_WORDS);
  return word === undefined ? undefined : TRUE_WORDS.includes(word);
}

export function decimalOf(element: Attributed, name: string, code: string): number | undefined {
  const text = attributeText(element, name);
  if (text === undefined) return undefined;
  if (/^[+-]?(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw staticError(code, `the attribute ${name} must be a decimal, not "${text}"`, attributeSpan(element, name));
}

export function namespaceOfPrefix(namespaces: NamespaceBindings, prefix: string): string | undefined {
  return prefix === "xml" ? XML_NAMESPACE : findBinding(namespaces, prefix) || undefined;
}

/** Reads `local`, `prefix:local` or `Q{uri}local`. `code` is for text that is none of them. */
export function parseName(text: string, namespaces: NamespaceBindings, span: Span, code = "XTSE0020"): QName {
  const braced = readBracedName(text);
  if (braced !== undefined) return braced;
  const parts = splitLexicalQName(text);
  if (parts === undefined) throw staticError(code, `"${text}" is not a valid name`, span);
  const [prefix, localPart] = parts;
  const namespace = prefix === "" ? "" : namespaceOfPrefix(namespaces, prefix);
  if (namespace === undefined) throw staticError("XTSE0280", `the prefix "${prefix}" is not declared`, span);
  return new QName(namespace, localPart, prefix);
}

/** The name that a required attribute holds. */
export function nameIn(element: XslElement, attribute = "name"): QName {
  const text = trimWhitespace(requiredAttribute(element, attribute).text);
  return parseName(text, element.inherited.namespaces, attributeSpan(element, attribute));
}

export function namesIn(element: XslElement, attribute: string, code?: string): QName[] {
  const span = attributeSpan(element, attribute);
  return attributeTokens(element, attribute).map((token) => parseName(token, element.inherited.namespaces, span, code));
}

export function isReservedNamespace(namespace: string): boolean {
  return RESERVED_NAMESPACES.has(namespace) || namespace === XSLT_NAMESPACE || namespace === ERROR_NAMESPACE;
}

export function unreserved(name: QName, span: Span): QName {
  if (!isReservedNamespace(name.namespace)) return name;
  throw staticError("XTSE0080", `the name ${name} is in a reserved namespace`, span);
}

/** The `name` of a declaration. */
export function declaredName(element: XslElement): QName {
  return unreserved(nameIn(element), attributeSpan(element, "name"));
}
