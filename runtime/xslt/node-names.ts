import { type NamespaceBindings, QName } from "../atomic/qname.js";
import { trimWhitespace } from "../atomic/whitespace.js";
import { isNCName, splitLexicalQName } from "../atomic/xml-names.js";
import { fail } from "../errors/errors.js";
import { XML_NAMESPACE, XMLNS_NAMESPACE } from "../text/namespaces.js";
import { findBinding } from "../tree/in-scope-namespaces.js";

// The names and values of the nodes that XSLT's instructions make (XSLT 3.0 §11). It mends what XQuery refuses.

interface NameErrors {
  readonly invalid: string;
  readonly undeclared: string;
  readonly reserved: string;
}

const OF_ELEMENT: NameErrors = { invalid: "XTDE0820", undeclared: "XTDE0830", reserved: "XTDE0835" };
const OF_ATTRIBUTE: NameErrors = { invalid: "XTDE0850", undeclared: "XTDE0860", reserved: "XTDE0865" };

export function xsltElementName(namespaces: NamespaceBindings, name: string, namespace: string | undefined): QName {
  return constructedName(namespaces, name, namespace, OF_ELEMENT);
}

export function xsltAttributeName(namespaces: NamespaceBindings, text: string, namespace: string | undefined): QName {
  const name = constructedName(namespaces, text, namespace, OF_ATTRIBUTE);
  if (name.local === "xmlns" && name.namespace === "") fail("XTDE0855", "an attribute cannot be named xmlns");
  return name.namespace !== "" && name.prefix === "" ? new QName(name.namespace, name.local, "ns0") : name;
}

/** An instruction makes the same few names again and again, and a serializer keeps a name's markup on the object. */
const knownNames = /* @__PURE__ */ new WeakMap<NamespaceBindings, Map<string, KnownName>>();
const MOST_KNOWN_NAMES = 1000;

interface KnownName {
  readonly given: string | undefined;
  readonly codes: NameErrors;
  readonly name: QName;
  readonly other: KnownName | undefined;
}

function constructedName(
  namespaces: NamespaceBindings,
  text: string,
  given: string | undefined,
  codes: NameErrors,
): QName {
  let names = knownNames.get(namespaces);
  const latest = names?.get(text);
  for (let known = latest; known !== undefined; known = known.other) {
    if (known.given === given && known.codes === codes) return known.name;
  }
  if (names === undefined || names.size >= MOST_KNOWN_NAMES) {
    names = new Map();
    knownNames.set(namespaces, names);
  }
  const name = resolvedName(namespaces, text, given, codes);
  // Two are kept, as for an element and an attribute of one name.
  names.set(detached(text), {
    given: given && detached(given),
    codes,
    name,
    other: latest && { ...latest, other: undefined },
  });
  return name;
}

/** A piece of a document's text would keep all of that text alive. */
function detached(text: string): string {
  return text.split("").join("");
}

function resolvedName(
  namespaces: NamespaceBindings,
  written: string,
  namespace: string | undefined,
  codes: NameErrors,
): QName {
  const [text, given] = [detached(written), namespace && detached(namespace)];
  const [prefix, local] =
    splitLexicalQName(trimWhitespace(text)) ?? fail(codes.invalid, `"${text}" is not a valid name`);
  const uri = given ?? (prefix === "" && codes === OF_ATTRIBUTE ? "" : boundTo(prefix, namespaces));
  if (uri === undefined) fail(codes.undeclared, `the prefix of "${text}" is not declared`);
  if (uri === XMLNS_NAMESPACE) fail(codes.reserved, `the namespace ${uri} is reserved`);
  if (uri === XML_NAMESPACE) return new QName(uri, local, "xml");
  return new QName(uri, local, uri === "" || prefix === "xml" || prefix === "xmlns" ? "" : prefix);
}

function boundTo(prefix: string, namespaces: NamespaceBindings): string | undefined {
  if (prefix === "xml") return XML_NAMESPACE;
  return findBinding(namespaces, prefix) || (prefix === "" ? "" : undefined);
}

export function xsltCommentText(text: string): string {
  return text.replace(/-(?=-|$)/g, "- ");
}

export function xsltInstructionText(text: string): string {
  return text.replaceAll("?>", "? >");
}

export function xsltInstructionTarget(text: string): string {
  const target = trimWhitespace(text);
  if (isNCName(target) && target.toLowerCase() !== "xml") return target;
  return fail("XTDE0890", `a processing instruction cannot be named "${text}"`);
}

export function xsltNamespacePrefix(text: string, uri: string): string {
  const prefix = trimWhitespace(text);
  if (prefix === "xmlns" || (prefix !== "" && !isNCName(prefix))) fail("XTDE0920", `"${text}" cannot be a prefix`);
  if (uri === "") fail("XTDE0930", "a namespace node cannot have an empty URI");
  if (uri === XMLNS_NAMESPACE) fail("XTDE0905", `the namespace ${uri} is reserved`);
  if ((prefix === "xml") !== (uri === XML_NAMESPACE))
    fail("XTDE0925", `the prefix "${prefix}" cannot be bound to ${uri}`);
  return prefix;
}
