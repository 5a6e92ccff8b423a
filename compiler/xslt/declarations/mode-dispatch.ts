import { QName } from "../../../runtime/atomic/qname.js";
import { ELEMENT } from "../../../runtime/tree/tree.js";
import type { SequenceType } from "../../../runtime/types/sequence-type.js";
import { anyOf } from "../../analyze/patterns/forms.js";
import {
  dispatchOn,
  matchesEveryElement,
  matchesNone,
  matchesPattern,
  mayBeElement,
  type PatternRule,
} from "../../analyze/patterns/index.js";
import {
  build,
  choice,
  emptySequence,
  failure,
  letIn,
  literal,
  newVariable,
  reference,
} from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { ANY_NODE, ONE_NODE } from "../../expression/lattice/index.js";
import type { Variable } from "../../expression/module.js";
import { atomicType } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import { asNode, compareIntegers, isInstance, ONE_ITEM, sequence } from "../core/forms.js";
import type { HiddenValues } from "../core/hidden.js";
import { type Package, perPackage } from "../core/package.js";
import { Routine } from "../core/routine.js";
import { detachedScope } from "../core/scope.js";
import { patternScope } from "../core/xpath.js";
import { builtInRule, checkTyped, warning } from "./built-in-rules.js";
import { describeMode, type Mode, modeFlag, modeSetting, type Rule } from "./mode.js";
import { suppliedIn } from "./parameters.js";
import { rulesIn } from "./rules.js";

/**
 * A mode is up to three functions: one for nodes, one for other items, and one that chooses among a range of ranks,
 * for `xsl:next-match` and `xsl:apply-imports`. Each is made when it is first called.
 */
type Entry = "nodes" | "items" | "range";

const INTEGER = atomicType("integer");

const routinesOf = perPackage(() => new Map<string, Routine>());

/** Applies a mode to the item of `from`. */
export function applyMode(mode: Mode, from: HiddenValues, isNode: boolean, span: Span): Expression {
  const asNodeItem = { ...from, item: (at: Span) => asNode(from.item(at)) };
  const toNode = modeRoutine(mode, "nodes", span).call([], asNodeItem, span);
  if (isNode) return toNode;
  return choice(isInstance(from.item(span), ANY_NODE), toNode, modeRoutine(mode, "items", span).call([], from, span));
}

export function applyCurrentMode(owner: Package, from: HiddenValues, isNode: boolean, span: Span): Expression {
  const known = knownMode(owner, from, span);
  if (known !== undefined) return applyMode(known, from, isNode, span);
  const apply = (mode: Mode, hidden: HiddenValues): Expression => applyMode(mode, hidden, isNode, span);
  return anyModeRoutine(owner, isNode ? "nodes" : "items", apply, span).call([], from, span);
}

/** Applies those rules of the current mode whose ranks lie between the two values of `range`. */
export function applyRange(owner: Package, range: readonly Expression[], from: HiddenValues, span: Span): Expression {
  const known = knownMode(owner, from, span);
  if (known !== undefined) return modeRoutine(known, "range", span).call(range, from, span);
  const apply = (mode: Mode, hidden: HiddenValues, args: readonly Expression[]): Expression =>
    modeRoutine(mode, "range", span).call(args, hidden, span);
  return anyModeRoutine(owner, "range", apply, span).call(range, from, span);
}

function knownMode(owner: Package, { mode }: HiddenValues, span: Span): Mode | undefined {
  const number = mode(span);
  return number.kind === "Literal" ? owner.stylesheet.modes[Number(number.values[0])] : undefined;
}

type BindBody = (hidden: HiddenValues, range: readonly Variable[], item: SequenceType) => Expression;

function routineFor(owner: Package, title: string, entry: Entry, span: Span, bindBody: BindBody): Routine {
  const name = entry === "nodes" ? title : `${title} for ${entry}`;
  const known = routinesOf(owner).get(name);
  if (known !== undefined) return known;
  const range = entry === "range" ? [newVariable("first-rank"), newVariable("last-rank")] : [];
  const item = entry === "nodes" || (entry === "range" && !hasItemRules(owner)) ? ONE_NODE : ONE_ITEM;
  const routine = new Routine(owner.stylesheet, {
    name: new QName("", name),
    span,
    parameters: range.map((variable) => ({ variable, declaredType: INTEGER })),
    hiddenTypes: { item, position: INTEGER, size: INTEGER },
  });
  routinesOf(owner).set(name, routine);
  owner.stylesheet.deferToEnd(() => {
    routine.declared.body = bindBody(routine.hidden, range, item);
  });
  return routine;
}

export const hasItemRules = perPackage(({ stylesheet }) =>
  stylesheet.modes.some((mode) => rulesIn(mode).some(matchesItems)),
);

function matchesItems({ alternative }: Rule): boolean {
  return alternative.types.some(({ kind }) => kind !== "node");
}

/** A mode's own code belongs to no template, so it has the place of the outermost element. */
function sharedSpan(owner: Package, firstUse: Span): Span {
  return owner.source.roots[0]?.span ?? firstUse;
}

/** For where the current mode is known only at run time. */
function anyModeRoutine(
  owner: Package,
  entry: Entry,
  apply: (mode: Mode, hidden: HiddenValues, range: readonly Expression[]) => Expression,
  firstUse: Span,
): Routine {
  const span = sharedSpan(owner, firstUse);
  return routineFor(owner, "choose mode", entry, span, (hidden, range) => {
    const args = range.map((variable) => reference(variable, span));
    const [otherwise, ...others] = owner.stylesheet.modes.map((mode) => apply(mode, hidden, args));
    const cases = others.map((result, index) => ({ constants: [index + 1], result }));
    return build({ kind: "ConstantSwitch", operand: hidden.mode(span), cases, otherwise }, span);
  });
}

function modeRoutine(mode: Mode, entry: Entry, firstUse: Span): Routine {
  const { name, owner, number } = mode;
  const span = sharedSpan(owner, firstUse);
  const title = name === undefined ? "apply templates" : `apply ${name.namespace === "" ? "" : number}${name.local}`;
  return routineFor(owner, `${title}${name === undefined ? "" : " mode"}`, entry, span, (passed, range, item) => {
    const subject = newVariable("current", item);
    const hidden = { ...passed, item: (at: Span) => reference(subject, at), mode: (at: Span) => literal(number, at) };
    const rules = rulesIn(mode).filter((rule) => entry !== "items" || matchesItems(rule));
    const findsConflicts =
      modeSetting(mode, "on-multiple-match") === "fail" || modeFlag(mode, "warning-on-multiple-match");
    const choices = rules.map((rule, index): PatternRule => {
      const check = onConflict(mode, rule, findsConflicts ? rules.slice(index + 1) : [], subject);
      return {
        alternative: rule.alternative,
        scope: ruleScope(rule, subject),
        guard: range.length === 0 ? undefined : isInRange(rule.rank, range, span),
        result: sequence([check, callRule(rule, hidden)], span),
      };
    });
    const otherwise = builtInRule(mode, hidden, entry === "range" && item === ONE_NODE ? "nodes" : entry, span);
    const chosen = dispatchOn(subject, choices, otherwise, span);
    return letIn(subject, passed.item(span), checkTyped(mode, hidden, chosen), span);
  });
}

/** Whether the subject is an element that no rule matches, or `undefined` if some rule takes every element. */
export function isUnmatchedElement(mode: Mode, subject: Variable, span: Span): Expression | undefined {
  const rules = rulesIn(mode).filter(({ alternative }) => alternative.types.some(mayBeElement));
  if (rules.some(({ alternative }) => matchesEveryElement(alternative))) return undefined;
  const choices = rules.map((rule) => ({ alternative: rule.alternative, scope: ruleScope(rule, subject) }));
  const isElement = isInstance(reference(subject, span), { kind: "node", nodeKind: ELEMENT });
  return build({ kind: "Logical", operator: "and", operands: [isElement, matchesNone(subject, choices, span)] }, span);
}

function ruleScope({ template }: Rule, subject: Variable): PatternRule["scope"] {
  return patternScope(template.element, subject, detachedScope(template.owner));
}

function isInRange(rank: number, [first, last]: readonly Variable[], span: Span): Expression {
  const operands = [
    compareIntegers(reference(first, span), "le", literal(rank, span)),
    compareIntegers(reference(last, span), "ge", literal(rank, span)),
  ];
  return build({ kind: "Logical", operator: "and", operands }, span);
}

function callRule({ template, rank }: Rule, hidden: HiddenValues): Expression {
  const { span } = template.element;
  const from = { ...hidden, rule: (at: Span) => literal(rank, at) };
  return template.call(({ name }) => suppliedIn(hidden.parameters, name, span), from, span);
}

/** What a mode that looks for conflicts does where one of the `later` rules matches too, and is as good. */
function onConflict(mode: Mode, rule: Rule, later: readonly Rule[], subject: Variable): Expression {
  const { span } = rule.template.element;
  const isRival = ({ template, level, priority }: Rule): boolean =>
    template !== rule.template && level === rule.level && priority === rule.priority;
  const tests = later
    .filter(isRival)
    .map((rival) => matchesPattern([rival.alternative], subject, ruleScope(rival, subject)));
  if (tests.length === 0) return emptySequence(span);
  const problem = `two rules of ${describeMode(mode)} match with the same priority`;
  const fails = modeSetting(mode, "on-multiple-match") === "fail";
  const action = fails ? failure("XTDE0540", problem, span) : warning(problem, reference(subject, span));
  return choice(anyOf(tests, span), action, emptySequence(span));
}
