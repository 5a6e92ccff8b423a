import { QName } from "../../../runtime/atomic/qname.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { XSLT_NAMESPACE, type XslElement } from "../read/element.js";
import type { Component, Target } from "./components.js";

const ORIGINAL = new QName(XSLT_NAMESPACE, "original");

/** What each child of an `xsl:override` replaces. */
export const overriddenBy = new WeakMap<XslElement, Component>();

/** What `name` stands for at an element, if it is `xsl:original` within an overriding declaration. */
export function originalAt(element: XslElement, name: QName, span: Span): Target | undefined {
  if (!name.equals(ORIGINAL)) return undefined;
  let declaration = element;
  while (declaration.parent !== undefined && declaration.parent.xslName !== "override")
    declaration = declaration.parent;
  const original = overriddenBy.get(declaration);
  if (original?.visibility !== "abstract") return original?.target;
  throw staticError("XTSE3075", "the overridden component is abstract, so there is no xsl:original", span);
}
