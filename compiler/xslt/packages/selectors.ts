import { staticError } from "../../source/static-error.js";
import type { Package } from "../core/package.js";
import { settingsOf } from "../core/xpath.js";
import { attributeSpan, attributeTokens, choiceOf } from "../read/attributes.js";
import type { XslElement } from "../read/element.js";
import { parseNameTest } from "../read/name-tests.js";
import { COMPONENT_KINDS, type Component, isParameter, type Visibility } from "./components.js";

/** One token of an `xsl:expose` or an `xsl:accept`. */
export interface Selector {
  readonly element: XslElement;
  readonly token: string;
  readonly visibility: Visibility;
  /** 2 for a name, 1 for a name with one `*`, and 0 for `*`. */
  readonly precision: number;
  matches(component: Component): boolean;
}

export const BY_NAME = 2;

export function readSelectors(element: XslElement, owner: Package): Selector[] {
  const isAccept = element.xslName === "accept";
  const kind = choiceOf(element, "component", [...COMPONENT_KINDS, "*"]);
  const usual = ["public", "private", "final", "abstract"] as const;
  const visibility = choiceOf<Visibility>(element, "visibility", isAccept ? [...usual, "hidden"] : usual) ?? "private";
  const span = attributeSpan(element, "names");
  return attributeTokens(element, "names").map((token) => {
    const [, text = token, arity] = /^(.*)#(\d+)$/.exec(token) ?? [];
    const { namespace, local } = settingsOf(element, owner).namespaces.resolveTest(
      parseNameTest(text, element, span, "XTSE0020"),
      false,
    );
    const precision = Number(namespace !== undefined) + Number(local !== undefined);
    if (kind === "*" && precision === BY_NAME) {
      throw staticError(isAccept ? "XTSE3032" : "XTSE3022", 'with component="*", each name must be a wildcard', span);
    }
    const matches = (component: Component): boolean => {
      const { target, name, key } = component;
      if (isParameter(component) || (kind !== "*" && kind !== target.kind)) return false;
      const hasName = (namespace ?? name.namespace) === name.namespace && (local ?? name.local) === name.local;
      return hasName && (arity === undefined || key.endsWith(`#${Number(arity)}`));
    };
    return { element, token, visibility, precision, matches };
  });
}

/** The most precise that matches, and of those the last. */
export function bestSelector(selectors: readonly Selector[], component: Component): Selector | undefined {
  const matching = selectors.filter((selector) => selector.matches(component));
  return matching.sort((left, right) => left.precision - right.precision).at(-1);
}

/** A name, unlike a wildcard, must select something. */
export function requireMatches(selectors: readonly Selector[], components: readonly Component[], code: string): void {
  const idle = selectors.find(({ precision, matches }) => precision === BY_NAME && !components.some(matches));
  if (idle !== undefined) throw staticError(code, `there is no such component as ${idle.token}`, idle.element.span);
}
