import { XML_NAMESPACE } from "../../text/namespaces.js";
import { type Handle, NONE, nameTest, type Tree } from "../../tree/tree.js";

/** A name test of `xsl:strip-space` or `xsl:preserve-space`. An absent part is a wildcard. */
export interface SpaceRule {
  readonly namespace?: string;
  readonly local?: string;
  readonly strips: boolean;
}

/** The rules come in the order in which they win. */
export function stripsIn(rules: readonly SpaceRule[], namespace: string, local: string): boolean {
  const matches = (rule: SpaceRule): boolean =>
    (rule.local ?? local) === local && (rule.namespace ?? namespace) === namespace;
  return rules.find(matches)?.strips ?? false;
}

export const XML_SPACE = /* @__PURE__ */ nameTest(XML_NAMESPACE, "space");

/** What an element's own `xml:space` says: whether to preserve, or nothing. */
export function ownSpaceSetting(tree: Tree, element: Handle): boolean | undefined {
  const attribute = tree.attribute(element, XML_SPACE);
  const value = attribute === NONE ? "" : tree.stringValue(attribute).trim();
  return value === "preserve" || value === "default" ? value === "preserve" : undefined;
}
