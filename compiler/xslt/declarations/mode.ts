import { expandedName, type QName } from "../../../runtime/atomic/qname.js";
import type { PatternAlternative } from "../../analyze/patterns/index.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { addTo, type Package } from "../core/package.js";
import {
  attributeText,
  attributeTokens,
  declaredName,
  flagOf,
  parseName,
  TRUE_WORDS,
  unreserved,
} from "../read/attributes.js";
import type { XslElement } from "../read/element.js";
import type { Declaration, Level } from "../read/modules.js";
import type { Template } from "./template.js";

/** One alternative of a template's pattern. */
export interface Rule {
  readonly template: Template;
  readonly alternative: PatternAlternative;
  readonly level: Level;
  readonly priority: number;
  /** Its place among all the rules of the stylesheet, from 1. Of two that match, the one with the lower rank wins. */
  rank: number;
}

export interface Mode {
  /** `undefined` for an unnamed mode. */
  readonly name: QName | undefined;
  readonly number: number;
  readonly owner: Package;
  /** Besides those for all the modes of its package. */
  readonly rules: Rule[];
  /** For each attribute of `xsl:mode`, the declaration that sets it. Empty if the mode is not declared. */
  readonly settings: Map<string, XslElement>;
  isDeclared: boolean;
}

/** A mode exists once something names it. */
export function modeNamed(owner: Package, name: QName | undefined): Mode {
  const key = name === undefined ? "" : expandedName(name);
  const known = owner.modes.get(key);
  if (known !== undefined) return known;
  const { modes } = owner.stylesheet;
  const mode = { name, number: modes.length, owner, rules: [], settings: new Map(), isDeclared: false };
  modes.push(mode);
  owner.modes.set(key, mode);
  return mode;
}

/** The mode that a token of a `mode` attribute names: `#default`, `#unnamed` or a name. */
export function referredMode(token: string, element: XslElement, owner: Package, span: Span, code?: string): Mode {
  const { namespaces, defaultMode } = element.inherited;
  const isName = token !== "#default" && token !== "#unnamed";
  const special = token === "#default" ? defaultMode : undefined;
  const mode = modeNamed(owner, isName ? unreserved(parseName(token, namespaces, span, code), span) : special);
  const [root] = owner.source.roots;
  if (mode.isDeclared || root?.xslName !== "package" || flagOf(root, "declared-modes") === false) return mode;
  throw staticError("XTSE3085", `${describeMode(mode)} is not declared`, span, "add an xsl:mode");
}

export function checkDefaultMode(owner: Package): void {
  const [root] = owner.source.roots;
  if (root?.inherited.defaultMode !== undefined) referredMode("#default", root, owner, root.span);
}

export function describeMode({ name }: Mode): string {
  return name === undefined ? "the unnamed mode" : `the mode ${name}`;
}

export function modeSetting(mode: Mode, attribute: string): string | undefined {
  const element = mode.settings.get(attribute);
  return element && attributeText(element, attribute);
}

export function modeFlag(mode: Mode, attribute: string): boolean {
  return TRUE_WORDS.includes(modeSetting(mode, attribute) ?? "");
}

export function declareModes(owner: Package): void {
  const groups = new Map<Mode, Declaration[]>();
  for (const declaration of owner.declarationsOf("mode").toReversed()) {
    const { element } = declaration;
    const mode = modeNamed(owner, element.attributes.has("name") ? declaredName(element) : undefined);
    if (mode.name === undefined && (attributeText(element, "visibility") ?? "private") !== "private") {
      throw staticError("XTSE0020", "the unnamed mode is always private", element.span);
    }
    mode.isDeclared = true;
    addTo(groups, mode, declaration);
  }
  for (const [mode, declarations] of groups) mergeSettings(mode, declarations);
}

/** The declarations are by descending import precedence. */
function mergeSettings(mode: Mode, declarations: readonly Declaration[]): void {
  const levels = new Map<string, Level>();
  for (const { element, level } of declarations) {
    for (const attribute of element.attributes.keys()) {
      const winner = mode.settings.get(attribute);
      if (winner === undefined) {
        mode.settings.set(attribute, element);
        levels.set(attribute, level);
      } else if (levels.get(attribute) === level && meaningOf(winner, attribute) !== meaningOf(element, attribute)) {
        throw staticError("XTSE0545", `${describeMode(mode)} has two values for ${attribute}`, element.span);
      }
    }
  }
}

function meaningOf(element: XslElement, attribute: string): string {
  const meanings = attributeTokens(element, attribute).map((token) => {
    if (attribute !== "name" && attribute !== "use-accumulators") {
      return TRUE_WORDS.includes(token) ? "yes" : token.replace(/^(false|0)$/, "no");
    }
    return token === "#all" ? token : expandedName(parseName(token, element.inherited.namespaces, element.span));
  });
  return meanings.sort().join(" ");
}
