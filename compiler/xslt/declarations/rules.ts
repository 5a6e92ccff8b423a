import { expandedName } from "../../../runtime/atomic/qname.js";
import { literal } from "../../expression/build.js";
import { staticError } from "../../source/static-error.js";
import { type Package, perPackage, prevailing } from "../core/package.js";
import { detachedScope } from "../core/scope.js";
import type { Stylesheet } from "../core/stylesheet.js";
import { patternIn } from "../core/xpath.js";
import { componentsOf, packagesUsedBy } from "../packages/components.js";
import { attributeSpan, attributeTokens, decimalOf, nameIn } from "../read/attributes.js";
import type { Level } from "../read/modules.js";
import { describeMode, type Mode, type Rule, referredMode } from "./mode.js";
import { Template } from "./template.js";

/** A package's rules in the order of their declarations, and those of them that are for `#all` modes. */
const rulesOf = perPackage((): { readonly all: Rule[]; readonly universal: Rule[] } => ({ all: [], universal: [] }));

export function declareTemplates(owner: Package): void {
  const declarations = owner.declarationsOf("template");
  const named = declarations.filter(({ element }) => element.attributes.has("name"));
  const winners = new Set(prevailing(named, (element) => expandedName(nameIn(element)), "XTSE0660").values());
  for (const declaration of declarations) {
    const template = new Template(declaration.element, owner);
    if (template.name !== undefined && winners.has(declaration)) {
      owner.templates.set(expandedName(template.name), template);
    }
    declareRules(template, declaration.level);
  }
}

export function declareRules(template: Template, level: Level): void {
  const { element, owner } = template;
  if (!element.attributes.has("match")) return;
  const priority = decimalOf(element, "priority", "XTSE0530");
  const { alternatives } = patternIn(element, "match", detachedScope(owner));
  const rules = alternatives.map((alternative): Rule => {
    return { template, alternative, level, priority: priority ?? alternative.defaultPriority, rank: 0 };
  });
  const modes = modesOf(template);
  checkPackageOf(modes, template);
  rulesOf(owner).all.push(...rules);
  for (const list of modes?.map((mode) => mode.rules) ?? [rulesOf(owner).universal]) list.push(...rules);
  if (template.name !== undefined) return;
  template.knownValues = {
    ...(modes?.length === 1 && { mode: (span) => literal(modes[0].number, span) }),
    ...(rules.length === 1 && { rule: (span) => literal(rules[0].rank, span) }),
  };
}

/** `undefined` for `#all`. */
function modesOf({ element, owner }: Template): Mode[] | undefined {
  const span = attributeSpan(element, "mode");
  const tokens = element.attributes.has("mode") ? attributeTokens(element, "mode") : ["#default"];
  if (tokens.length === 1 && tokens[0] === "#all") return undefined;
  if (tokens.length === 0 || new Set(tokens).size < tokens.length) {
    throw staticError("XTSE0550", "mode must list one or more modes, each once", span);
  }
  return [...new Set(tokens.map((token) => referredMode(token, element, owner, span, "XTSE0550")))];
}

/** Rules for another package's mode go in `xsl:override`, and no others do. */
function checkPackageOf(modes: readonly Mode[] | undefined, { element, owner }: Template): void {
  const { span } = element;
  const isOverride = element.parent?.xslName === "override";
  if (isOverride && (modes === undefined || modes.some(({ name }) => name === undefined))) {
    throw staticError("XTSE3440", "an overriding rule must name its modes", span);
  }
  for (const mode of modes ?? []) {
    const subject = describeMode(mode);
    const isForeign = mode.owner !== owner;
    if (isForeign && !isOverride)
      throw staticError("XTSE3050", `${subject} belongs to a used package`, span, "use xsl:override");
    const isOpen = (used: Package): boolean =>
      [...componentsOf(used).values()].some(
        ({ target, visibility }) => target.value === mode && visibility === "public",
      );
    if (isOverride && !packagesUsedBy(owner).some(isOpen))
      throw staticError("XTSE3060", `${subject} is not public in a used package`, span);
  }
}

/** A using package comes before a used one; then import precedence, priority and the later declaration decide. */
export function rankRules(stylesheet: Stylesheet): void {
  const ranked = stylesheet.packages.toReversed().flatMap((owner) =>
    rulesOf(owner)
      .all.toReversed()
      .sort((left, right) => right.level.precedence - left.level.precedence || right.priority - left.priority),
  );
  ranked.forEach((rule, index) => {
    rule.rank = index + 1;
  });
}

/** By rank. */
export function rulesIn(mode: Mode): Rule[] {
  return [...mode.rules, ...rulesOf(mode.owner).universal].sort((left, right) => left.rank - right.rank);
}

/** By rank. */
export function allRules(stylesheet: Stylesheet): Rule[] {
  return stylesheet.packages.flatMap((owner) => rulesOf(owner).all).sort((left, right) => left.rank - right.rank);
}

export interface RankRange {
  readonly first: number;
  readonly last: number;
}

const importRanges = perPackage(() => new Map<Level, RankRange>());

/** The rules that `xsl:apply-imports` may choose from in a module of this level. */
export function importedRanks(owner: Package, level: Level): RankRange {
  const known = importRanges(owner).get(level);
  if (known !== undefined) return known;
  let first = Number.MAX_SAFE_INTEGER;
  let last = 0;
  for (const { rank, level: other } of rulesOf(owner).all) {
    if (other.precedence < level.lowestImported || other.precedence >= level.precedence) continue;
    first = Math.min(first, rank);
    last = Math.max(last, rank);
  }
  importRanges(owner).set(level, { first, last });
  return { first, last };
}

/** The rules that `xsl:next-match` may choose from. With one explicit priority, a union is one rule. */
export function laterRanks(rule: Rule): RankRange {
  const { template } = rule;
  const isOneRule = template.element.attributes.has("priority");
  const siblings = isOneRule ? rulesOf(template.owner).all.filter((other) => other.template === template) : [rule];
  return { first: Math.max(...siblings.map(({ rank }) => rank)) + 1, last: Number.MAX_SAFE_INTEGER };
}
