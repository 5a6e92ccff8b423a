import type { QName } from "../../../runtime/atomic/qname.js";
import { absoluteCollationUri, isKnownCollation } from "../../../runtime/compare/collation.js";
import { CODEPOINT_COLLATION, XML_NAMESPACE } from "../../../runtime/text/namespaces.js";
import { staticError } from "../../source/static-error.js";
import {
  attributeSpan,
  attributeText,
  attributeTokens,
  decimalOf,
  flagOf,
  isReservedNamespace,
  namespaceOfPrefix,
  parseName,
} from "./attributes.js";
import { type Inherited, XSLT_NAMESPACE, type XslElement } from "./element.js";
import { STANDARD_ATTRIBUTES } from "./grammar.js";

type Tag = Pick<XslElement, "name" | "xslName" | "attributes" | "source" | "span">;

/** What the outermost element of a module inherits. */
export function initialInherited(defaultCollation: string | undefined, version = 3): Inherited {
  return {
    version,
    namespaces: [],
    baseUri: undefined,
    xpathDefaultNamespace: "",
    defaultCollation,
    defaultMode: undefined,
    expandsText: false,
    preservesSpace: false,
    excludedNamespaces: new Set([XSLT_NAMESPACE]),
    extensionNamespaces: new Set(),
  };
}

/** `outer` itself where the element changes nothing, as most do. */
export function inherit(tag: Tag, outer: Inherited): Inherited {
  const { namespaces, baseUri, attributes } = tag.source;
  const space = attributes.find(({ name }) => name.local === "space" && name.namespace === XML_NAMESPACE)?.value.text;
  const isAlike = namespaces === outer.namespaces && baseUri === outer.baseUri && space === undefined;
  if (isAlike && ![...tag.attributes.keys()].some((name) => STANDARD_ATTRIBUTES.has(name))) return outer;
  const extensions = extensionNamespaces(tag);
  return {
    // The version of xsl:output is that of the markup.
    version: (tag.xslName === "output" ? undefined : decimalOf(tag, "version", "XTSE0110")) ?? outer.version,
    namespaces,
    baseUri,
    xpathDefaultNamespace: attributeText(tag, "xpath-default-namespace") ?? outer.xpathDefaultNamespace,
    defaultCollation: tag.attributes.has("default-collation") ? defaultCollation(tag) : outer.defaultCollation,
    defaultMode: tag.attributes.has("default-mode") ? defaultMode(tag) : outer.defaultMode,
    expandsText: flagOf(tag, "expand-text") ?? outer.expandsText,
    preservesSpace: space === undefined ? outer.preservesSpace : space === "preserve",
    excludedNamespaces: new Set([...outer.excludedNamespaces, ...excludedNamespaces(tag), ...extensions]),
    extensionNamespaces: new Set([...outer.extensionNamespaces, ...extensions]),
  };
}

function defaultMode(tag: Tag): QName | undefined {
  const text = attributeText(tag, "default-mode") ?? "";
  return text === "#unnamed" ? undefined : parseName(text, tag.source.namespaces, attributeSpan(tag, "default-mode"));
}

function defaultCollation(tag: Tag): string | undefined {
  const uris = attributeTokens(tag, "default-collation").map((uri) => absoluteCollationUri(uri, tag.source.baseUri));
  const known = uris.find(isKnownCollation);
  if (known !== undefined) return known === CODEPOINT_COLLATION ? undefined : known;
  throw staticError("XTSE0125", "none of these collations is supported", attributeSpan(tag, "default-collation"));
}

function excludedNamespaces(tag: Tag): string[] {
  const attribute = "exclude-result-prefixes";
  if (attributeText(tag, attribute) === "#all") return tag.source.namespaces.map(([, uri]) => uri);
  return attributeTokens(tag, attribute).map((prefix) => {
    const code = prefix === "#all" ? "XTSE0020" : "XTSE0808";
    return namespaceNamed(prefix, tag, attribute, prefix === "#default" ? "XTSE0809" : code);
  });
}

function extensionNamespaces(tag: Tag): string[] {
  const attribute = "extension-element-prefixes";
  return attributeTokens(tag, attribute).map((prefix) => {
    const uri = namespaceNamed(prefix, tag, attribute, "XTSE1430");
    if (!isReservedNamespace(uri)) return uri;
    throw staticError("XTSE0085", `the namespace ${uri} is reserved`, attributeSpan(tag, attribute));
  });
}

function namespaceNamed(prefix: string, tag: Tag, attribute: string, code: string): string {
  const uri = namespaceOfPrefix(tag.source.namespaces, prefix === "#default" ? "" : prefix);
  if (uri !== undefined) return uri;
  const message = prefix === "#default" ? "there is no default namespace" : `the prefix "${prefix}" is not declared`;
  throw staticError(code, message, attributeSpan(tag, attribute));
}
