import { ELEMENT } from "../../runtime/tree/tree.js";
import type { PatternAlternative, Term } from "../analyze/patterns/pattern.js";
import type { Warning } from "../expression/module.js";
import { locate } from "../source/locate.js";
import { addTo } from "./core/package.js";
import type { Stylesheet } from "./core/stylesheet.js";
import type { Rule } from "./declarations/mode.js";
import { allRules, rulesIn } from "./declarations/rules.js";
import { namespaceOfPrefix } from "./read/attributes.js";
import type { XslElement } from "./read/element.js";

/** What is legal, and still costs authors hours. The rules must have their ranks. */
export function stylesheetWarnings(stylesheet: Stylesheet): Warning[] {
  const conflicts = new Map(stylesheet.modes.flatMap((mode) => conflictsAmong(rulesIn(mode))));
  return [...namespaceWarnings(allRules(stylesheet).toSorted(byPlace)), ...[...conflicts].map(conflictWarning)];
}

/** The principal module first, from its top. */
function byPlace(left: Rule, right: Rule): number {
  return (
    right.level.precedence - left.level.precedence ||
    left.template.element.span.start - right.template.element.span.start
  );
}

/** The first name of an element in no namespace. */
function bareName(term: PatternAlternative["term"]): { readonly local: string; readonly term: Term } | undefined {
  if (term.kind === "path") return term.steps.map(bareName).find((found) => found !== undefined);
  if (term.kind !== "step" || term.test.kind !== "node") return undefined;
  const { nodeKind, namespace, local } = term.test;
  const isWritten = term.span.file.text.startsWith("Q{}", term.span.start);
  return nodeKind === ELEMENT && namespace === "" && local !== undefined && !isWritten ? { local, term } : undefined;
}

function setsXPathNamespace(element: XslElement | undefined): boolean {
  return (
    element !== undefined && (element.attributes.has("xpath-default-namespace") || setsXPathNamespace(element.parent))
  );
}

/** One for each default namespace, since a stylesheet that writes XHTML from plain XML has many such patterns, rightly. */
function namespaceWarnings(rules: readonly Rule[]): Warning[] {
  const warnings = new Map<string, Warning>();
  for (const { template, alternative } of rules) {
    const { element } = template;
    const uri = namespaceOfPrefix(element.source.namespaces, "") ?? "";
    if (uri === "" || uri === element.name.namespace || warnings.has(uri) || setsXPathNamespace(element)) continue;
    const found = bareName(alternative.term);
    if (found === undefined) continue;
    const advice = "use a prefix or xpath-default-namespace if the input is in that namespace";
    const message = `"${found.local}" matches elements in no namespace, since xmlns="${uri}" does not apply to patterns: ${advice}`;
    warnings.set(uri, { message, span: found.term.span });
  }
  return [...warnings.values()];
}

/** The same for patterns that differ only in how they are spelt. */
function keyOf(value: unknown): string {
  return JSON.stringify(value, (name, field: unknown) => {
    if (name === "span") return undefined;
    return typeof field === "bigint" ? String(field) : field;
  });
}

/** Equal to the key of another rule's only type if this rule matches all that the other does. */
function coveredType({ term }: PatternAlternative): string | undefined {
  const isPlain = term.kind === "step" && term.selectsTop && term.predicates.length === 0;
  return isPlain ? keyOf(term.test) : undefined;
}

/** Each rule that never applies, with the later one of its precedence and priority that matches all that it does. */
function conflictsAmong(ranked: readonly Rule[]): [loser: Rule, winner: Rule][] {
  const peers = new Map<string, Rule[]>();
  for (const rule of ranked) addTo(peers, `${rule.level.precedence} ${rule.priority}`, rule);
  return [...peers.values()].flatMap((group) => {
    const winners = new Map<string | undefined, Rule>();
    return group.flatMap((rule): [Rule, Rule][] => {
      const { term, types } = rule.alternative;
      const pattern = keyOf(term);
      const winner = winners.get(pattern) ?? (types.length === 1 ? winners.get(keyOf(types[0])) : undefined);
      if (winner === undefined) winners.set(pattern, rule).set(coveredType(rule.alternative), rule);
      const conflicts = winner !== undefined && winner.template !== rule.template && winner.level === rule.level;
      return conflicts ? [[rule, winner]] : [];
    });
  });
}

function conflictWarning([loser, winner]: [Rule, Rule]): Warning {
  const { file, line } = locate(winner.template.element.span);
  const other = file === locate(loser.alternative.span).file ? `line ${line}` : `${file}:${line}`;
  const message = `this rule always conflicts with the one at ${other}, which is later and wins: give one of them a priority`;
  return { message, span: loser.alternative.span };
}
