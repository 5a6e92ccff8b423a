import { isNCName } from "../../../runtime/atomic/xml-names.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import type { Name } from "../../syntax/tree/types.js";
import { attributeSpan, attributeTokens, namespaceOfPrefix } from "./attributes.js";
import type { XslElement } from "./element.js";

/** Reads a name that may have `*` for either part, as `Namespaces.resolveTest` takes it. */
export function parseNameTest(token: string, element: XslElement, span: Span, undeclaredCode = "XTSE0280"): Name {
  if (token === "*") return { prefix: "*", local: "*", uri: undefined, span };
  const [, uri, prefix = "", local = ""] = /^(?:Q\{([^{}]*)\}|([^:]+):)?(.+)$/.exec(token) ?? [];
  const isPart = (part: string): boolean => part === "*" || isNCName(part);
  if (!isPart(local) || (prefix !== "" && !isPart(prefix)) || token === "*:*") {
    throw staticError("XTSE0020", `"${token}" is not a name test`, span);
  }
  if (isNCName(prefix) && namespaceOfPrefix(element.inherited.namespaces, prefix) === undefined) {
    throw staticError(undeclaredCode, `the prefix "${prefix}" is not declared`, span);
  }
  return { prefix, local, uri, span };
}

export function nameTestsIn(element: XslElement, attribute: string): Name[] {
  const span = attributeSpan(element, attribute);
  return attributeTokens(element, attribute).map((token) => parseNameTest(token, element, span));
}
