import { ATTRIBUTE, DOCUMENT, ELEMENT, type NodeKind, TEXT } from "../../../runtime/tree/tree.js";
import { ANY_SEQUENCE, type ItemType } from "../../../runtime/types/sequence-type.js";
import { checked } from "../../analyze/bind/bindings.js";
import { build, call, choice, emptySequence, failure, literal, newFocus, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { ANY_NODE, ONE_NODE } from "../../expression/lattice/index.js";
import type { Span } from "../../source/span.js";
import { along, asNode, forEach, isInstance, runtimeFunction, sequence, textNode } from "../core/forms.js";
import type { HiddenValues } from "../core/hidden.js";
import { focusOn, focusValues } from "../core/scope.js";
import { describeMode, type Mode, modeFlag, modeSetting } from "./mode.js";
import { applyMode, isUnmatchedElement } from "./mode-dispatch.js";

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

/** Goes on through the elements that no rule matches in a loop, so that a deep document takes no stack. */
function processedChildren(
  origin: Expression,
  action: string,
  mode: Mode,
  hidden: HiddenValues,
  attributesOf: (element: Expression) => Expression,
): Expression {
  const { span } = origin;
  const focus = newFocus(ONE_NODE);
  const looksAtEach = modeFlag(mode, "warning-on-no-match") || modeSetting(mode, "typed") !== undefined;
  const descends = action === "deep-skip" || looksAtEach ? undefined : isUnmatchedElement(mode, focus.item, span);
  if (descends === undefined) return applyTo(along(origin, "child"), true, mode, hidden);
  const entry = action === "text-only-copy" ? emptySequence(span) : attributesOf(reference(focus.item, span));
  const step = applyMode(mode, { ...hidden, ...focusValues(focusOn(focus)) }, true, span);
  const site = action === "shallow-copy" ? { isXslt: true } : undefined;
  return build({ kind: "Walk", origin, focus, descends, entry, step, site }, span);
}

function ruleForNode(action: string, mode: Mode, hidden: HiddenValues, span: Span): Expression {
  const node = (): Expression => asNode(hidden.item(span));
  const attributesOf = (element: Expression): Expression => applyTo(along(element, "attribute"), true, mode, hidden);
  const children = (): Expression => processedChildren(node(), action, mode, hidden, attributesOf);
  const content = (): Expression => sequence([attributesOf(node()), children()], span);
  const copy = (content: Expression | undefined): Expression =>
    build({ kind: "NodeCopy", operand: node(), content, copiesNamespaces: true, site: { isXslt: true } }, span);
  switch (action) {
    case "deep-copy":
      return copy(undefined);
    case "shallow-copy":
      return copy(content());
    case "deep-skip":
      return choice(isOfKind(node, DOCUMENT), children(), emptySequence(span));
    case "shallow-skip":
      return content();
    default:
      return choice(isOfKind(node, TEXT, ATTRIBUTE), textNode(call("string", [node()], span)), children());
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
