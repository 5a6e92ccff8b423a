import { ATTRIBUTE, DOCUMENT, ELEMENT, type NodeKind, TEXT } from "../../../runtime/tree/tree.js";
import { ANY_SEQUENCE, type ItemType } from "../../../runtime/types/sequence-type.js";
import { checked } from "../../analyze/bind/bindings.js";
import { build, call, emptySequence, failure, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { ANY_NODE } from "../../expression/lattice/index.js";
import type { Span } from "../../source/span.js";
import { along, asNode, choice, forEach, isInstance, runtimeFunction, sequence, textNode } from "../core/forms.js";
import type { HiddenValues } from "../core/hidden.js";
import { focusOn, focusValues } from "../core/scope.js";
import { describeMode, type Mode, modeFlag, modeSetting } from "./mode.js";
import { applyMode } from "./mode-dispatch.js";

const ANY_ARRAY: ItemType = { kind: "array", member: ANY_SEQUENCE };

type Takes = "nodes" | "items" | "range";

const warnOf = runtimeFunction("warn($problem as xs:string, $item as item()) as empty-sequence()", "warnOfItem", {
  needs: ["context"],
  hasOrderedEffect: true,
});

export function warning(problem: string, item: Expression): Expression {
  return warnOf([literal(problem, item.span), item], item.span);
}

/** What a mode does with an item that no rule matches (XSLT 3.0 §6.7). */
export function builtInRule(mode: Mode, hidden: HiddenValues, takes: Takes, span: Span): Expression {
  const action = modeSetting(mode, "on-no-match") ?? "text-only-copy";
  if (action === "fail") return failure("XTDE0555", `no rule of ${describeMode(mode)} matches`, span);
  const result = ruleFor(takes, action, mode, hidden, span);
  if (!modeFlag(mode, "warning-on-no-match")) return result;
  return sequence([warning(`no rule of ${describeMode(mode)} matches`, hidden.item(span)), result], span);
}

function ruleFor(takes: Takes, action: string, mode: Mode, hidden: HiddenValues, span: Span): Expression {
  if (takes === "nodes") return ruleForNode(action, mode, hidden, span);
  const forOthers = ruleForOtherItem(action, mode, hidden, span);
  if (takes === "items") return forOthers;
  return choice(isInstance(hidden.item(span), ANY_NODE), ruleForNode(action, mode, hidden, span), forOthers);
}

function applyTo(items: Expression, isNodes: boolean, mode: Mode, hidden: HiddenValues): Expression {
  return forEach(items, (focus) => applyMode(mode, { ...hidden, ...focusValues(focusOn(focus)) }, isNodes, items.span));
}

function isOfKind(item: () => Expression, ...kinds: readonly NodeKind[]): Expression {
  const operands = kinds.map((nodeKind) => isInstance(item(), { kind: "node", nodeKind }));
  return operands.length === 1 ? operands[0] : build({ kind: "Logical", operator: "or", operands }, operands[0].span);
}

function ruleForNode(action: string, mode: Mode, hidden: HiddenValues, span: Span): Expression {
  const node = (): Expression => asNode(hidden.item(span));
  const processed = (axis: "child" | "attribute"): Expression => applyTo(along(node(), axis), true, mode, hidden);
  const copy = (content: Expression | undefined): Expression =>
    build({ kind: "NodeCopy", operand: node(), content, copiesNamespaces: true, site: { isXslt: true } }, span);
  switch (action) {
    case "deep-copy":
      return copy(undefined);
    case "shallow-copy":
      return copy(sequence([processed("attribute"), processed("child")], span));
    case "deep-skip":
      return choice(isOfKind(node, DOCUMENT), processed("child"), emptySequence(span));
    case "shallow-skip":
      return sequence([processed("attribute"), processed("child")], span);
    default:
      return choice(isOfKind(node, TEXT, ATTRIBUTE), textNode(call("string", [node()], span)), processed("child"));
  }
}

function ruleForOtherItem(action: string, mode: Mode, hidden: HiddenValues, span: Span): Expression {
  const item = (): Expression => hidden.item(span);
  if (action === "deep-copy" || action === "shallow-copy") return item();
  if (action === "deep-skip") return emptySequence(span);
  const array = checked(item(), { item: ANY_ARRAY, occurrence: "" }, "the item");
  const members = applyTo(build({ kind: "LookupAll", source: array }, span), false, mode, hidden);
  const isAtomic = isInstance(item(), { kind: "atomic", name: "anyAtomicType" });
  const text = choice(isAtomic, textNode(call("string", [item()], span)), emptySequence(span));
  return choice(isInstance(item(), ANY_ARRAY), members, action === "shallow-skip" ? emptySequence(span) : text);
}

/** Without a schema every node is untyped, which a typed mode refuses. */
export function checkTyped(mode: Mode, hidden: HiddenValues, body: Expression): Expression {
  if (!modeFlag(mode, "typed") && !["strict", "lax"].includes(modeSetting(mode, "typed") ?? "")) return body;
  const { span } = body;
  const untyped = failure("XTTE3100", `${describeMode(mode)} takes only typed nodes`, span);
  return choice(
    isOfKind(() => hidden.item(span), ELEMENT, ATTRIBUTE),
    untyped,
    body,
  );
}
