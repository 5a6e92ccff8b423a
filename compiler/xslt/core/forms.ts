import { ERROR_NAMESPACE } from "../../../runtime/errors/errors.js";
import type { ItemType, SequenceType } from "../../../runtime/types/sequence-type.js";
import { atomized, checked } from "../../analyze/bind/bindings.js";
import { castCodeFor } from "../../analyze/check/conversions.js";
import {
  build,
  callHelper,
  emptySequence,
  failure,
  isEmptyLiteral,
  literal,
  narrowed,
  newFocus,
  reference,
} from "../../expression/build.js";
import type { Clause } from "../../expression/clause.js";
import type { Expression } from "../../expression/expression.js";
import { ANY_FUNCTION, ANY_ITEM, ANY_NODE, ONE_NODE } from "../../expression/lattice/index.js";
import type { Focus } from "../../expression/module.js";
import type { AxisStep } from "../../expression/shapes/paths.js";
import { parseDeclaration } from "../../library/catalog.js";
import { type BuiltIn, type CallSite, declare, type HelperName, type Traits } from "../../library/declare.js";
import type { Span } from "../../source/span.js";

// The small expressions that instructions are made of. Types are not known yet, so none of this relies on them.

export const ONE_ITEM: SequenceType = { item: ANY_ITEM, occurrence: "" };
export const OPTIONAL_ITEM: SequenceType = { item: ANY_ITEM, occurrence: "?" };
export const OPTIONAL_NODE: SequenceType = { item: ANY_NODE, occurrence: "?" };

export type RuntimeCall = (args: readonly Expression[], span: Span, site?: CallSite) => Expression;

/** A function of the runtime that only the front end calls, declared as a built-in function is. */
export function runtimeFunction(signature: string, helper: HelperName, traits?: Traits): RuntimeCall {
  let callee: BuiltIn | undefined;
  return (args, span, site) => {
    callee ??= parseDeclaration(declare(`fn:${signature}`, helper, traits), signature.slice(0, signature.indexOf("(")));
    return callHelper(callee, args, span, site);
  };
}

export function sequence(parts: readonly Expression[], span: Span): Expression {
  const operands = parts.filter((part) => !isEmptyLiteral(part));
  if (operands.length === 0) return emptySequence(span);
  return operands.length === 1 ? operands[0] : build({ kind: "Sequence", operands }, span);
}

export function withClauses(clauses: readonly Clause[], result: Expression, span: Span): Expression {
  return clauses.length === 0 ? result : build({ kind: "Flwor", clauses, result }, span);
}

/** `source ! step`. */
export function forEach(source: Expression, step: (focus: Focus) => Expression, span: Span = source.span): Expression {
  const focus = newFocus();
  return build({ kind: "SimpleMap", source, focus, step: step(focus) }, span);
}

export function along(
  origin: Expression,
  axis: AxisStep["axis"],
  test: AxisStep["test"] = { kind: "node" },
): Expression {
  return build({ kind: "AxisStep", origin, axis, test }, origin.span);
}

export function isInstance(operand: Expression, item: ItemType): Expression {
  return build({ kind: "InstanceOf", operand, required: { item, occurrence: "" } }, operand.span);
}

/** An item that is known to be a node, with that type. */
export function asNode(item: Expression): Expression {
  return narrowed(item, ONE_NODE);
}

/** Whether its form alone shows that it gives nodes. */
export function isEvidentlyNodes(expression: Expression): boolean {
  if (expression.kind === "Path" || expression.kind === "SimpleMap") return isEvidentlyNodes(expression.step);
  if (expression.kind === "Filter") return isEvidentlyNodes(expression.source);
  if (expression.kind === "Check") return expression.required.item.kind === "node";
  return ["AxisStep", "Root", "SetOperation", "DocumentOrder"].includes(expression.kind);
}

export function compareIntegers(left: Expression, operator: "eq" | "ge" | "gt" | "le", right: Expression): Expression {
  const fields = { left, operator, right, comparer: "generic", collation: undefined, whenEmpty: "false" } as const;
  return build({ kind: "ValueComparison", ...fields }, left.span);
}

export function arrayOf(members: readonly Expression[], span: Span): Expression {
  return build({ kind: "ArrayConstructor", isCurly: false, operands: members }, span);
}

export function memberOf(array: Expression, position: number): Expression {
  return build({ kind: "Lookup", source: array, key: literal(position, array.span) }, array.span);
}

/** `source[position]`, for a position that is at most one integer. */
export function itemAt(source: Expression, position: Expression): Expression {
  return build({ kind: "Slice", source, from: position, to: "from" }, source.span);
}

export function textNode(value: Expression, span: Span = value.span): Expression {
  return build({ kind: "LeafConstructor", nodeKind: "text", name: undefined, value }, span);
}

/** The function conversion rules, with the error `code` for a value that does not fit. */
export function convertedTo(value: Expression, type: SequenceType | undefined, role: string, code: string): Expression {
  if (type === undefined) return value;
  const { item, occurrence } = type;
  if (item.kind === "atomic") {
    const promoted = build(
      { kind: "Convert", operand: atomized(value), target: item.name, promotes: true, castCode: castCodeFor(code) },
      value.span,
    );
    return checked(promoted, type, role, code);
  }
  if (item.kind !== "function" || item.signature === undefined) return checked(value, type, role, code);
  const operand = checked(value, { item: ANY_FUNCTION, occurrence }, role, code);
  return build({ kind: "Coerce", operand, signature: item.signature }, value.span);
}

/** Raises XSLT's error in place of XPath's. The operands of `body` should be variables, so that theirs are left alone. */
export function withErrorCode(body: Expression, from: string, to: string, message: string): Expression {
  const tests = [{ namespace: ERROR_NAMESPACE, local: from }];
  const catches = [{ tests, variables: [], handler: failure(to, message, body.span) }];
  return build({ kind: "TryCatch", body, catches }, body.span);
}

export function itemOf(focus: Focus, span: Span): Expression {
  return reference(focus.item, span);
}
