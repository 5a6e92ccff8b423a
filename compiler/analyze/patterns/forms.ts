import { ATTRIBUTE, NAMESPACE } from "../../../runtime/tree/tree.js";
import type { ItemType } from "../../../runtime/types/sequence-type.js";
import { isSubtype } from "../../../runtime/types/subtype.js";
import { build, call, choice, literal, newFocus, newVariable, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { ANY_NODE } from "../../expression/lattice/index.js";
import type { Focus, Variable } from "../../expression/module.js";
import type { Axis, AxisStep } from "../../expression/shapes/paths.js";
import type { Span } from "../../source/span.js";

// The small expressions that a pattern is made of.

export function isConstant(expression: Expression, value: boolean | number): boolean {
  return expression.kind === "Literal" && expression.values.length === 1 && expression.values[0] === value;
}

function logical(operator: "and" | "or", all: readonly Expression[], span: Span): Expression {
  const neutral = operator === "and";
  const operands = all.filter((operand) => !isConstant(operand, neutral));
  if (operands.length === 0) return literal(neutral, span);
  return operands.length === 1 ? operands[0] : build({ kind: "Logical", operator, operands }, span);
}

export function allOf(operands: readonly Expression[], span: Span): Expression {
  return logical("and", operands, span);
}

export function anyOf(operands: readonly Expression[], span: Span): Expression {
  return logical("or", operands, span);
}

export function not(operand: Expression): Expression {
  return call("not", [operand], operand.span);
}

export function along(node: Variable, axis: Axis, span: Span, test: AxisStep["test"] = ANY_NODE): Expression {
  return build({ kind: "AxisStep", origin: reference(node, span), axis, test }, span);
}

export function isOfType(subject: Variable, item: ItemType, span: Span): Expression {
  const required = { item, occurrence: "" } as const;
  if (isSubtype(subject.type, required)) return literal(true, span);
  return build({ kind: "InstanceOf", operand: reference(subject, span), required }, span);
}

/** Whether a node is neither an attribute nor a namespace node. */
export function isContent(node: Variable, span: Span): Expression {
  const { item } = node.type;
  const nodeKind = item.kind === "node" ? item.nodeKind : undefined;
  if (nodeKind !== undefined) return literal(nodeKind !== ATTRIBUTE && nodeKind !== NAMESPACE, span);
  const tests = ([ATTRIBUTE, NAMESPACE] as const).map((kind) => isOfType(node, { kind: "node", nodeKind: kind }, span));
  return not(anyOf(tests, span));
}

export function isParentless(node: Variable, span: Span): Expression {
  return call("empty", [along(node, "parent", span)], span);
}

export function parentOrTop(node: Variable, span: Span): Expression {
  return choice(isParentless(node, span), reference(node, span), along(node, "parent", span));
}

export function rootOf(node: Variable, span: Span): Expression {
  return call("root", [reference(node, span)], span);
}

export function some(source: Expression, holds: (item: Variable) => Expression): Expression {
  const variable = newVariable("node", { item: source.type.item, occurrence: "" });
  const condition = holds(variable);
  if (isConstant(condition, true)) return call("exists", [source], source.span);
  return build({ kind: "Quantified", quantifier: "some", variable, source, condition }, source.span);
}

export function mapped(source: Expression, stepFrom: (item: Variable) => Expression): Expression {
  const focus = newFocus({ item: source.type.item, occurrence: "" });
  return build({ kind: "SimpleMap", source, focus, step: stepFrom(focus.item) }, source.span);
}

export function filtered(source: Expression, holds: (focus: Focus) => Expression): Expression {
  const focus = newFocus({ item: source.type.item, occurrence: "" });
  const predicate = holds(focus);
  return isConstant(predicate, true) ? source : build({ kind: "Filter", source, focus, predicate }, source.span);
}

/** A dynamic error in a pattern means no match (XSLT 3.0 §5.5.4). The optimizer drops a `try` that nothing can reach. */
export function orOnError(body: Expression, handler: Expression): Expression {
  return build(
    { kind: "TryCatch", body, catches: [{ tests: [{}], sparesLimits: true, variables: [], handler }] },
    body.span,
  );
}
