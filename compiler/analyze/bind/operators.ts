import { build, call } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { Cast } from "../../expression/shapes/conversions.js";
import { atomicType, resolveCastTarget, resolveSequenceType } from "../../resolve/types.js";
import { isXPath1, type Span } from "../../source/span.js";
import type { SyntaxOf } from "../../syntax/tree/expressions.js";
import { atomized, checked } from "./bindings.js";
import { bind } from "./expressions.js";
import type { Scope } from "./scope.js";

export const OPTIONAL_ATOMIC = atomicType("anyAtomicType", "?");

export function bindComparison(
  syntax: SyntaxOf<"ValueComparison" | "GeneralComparison" | "NodeComparison">,
  scope: Scope,
): Expression {
  const { span } = syntax;
  const left = bind(syntax.left, scope);
  const right = bind(syntax.right, scope);
  if (syntax.kind === "NodeComparison") {
    return build({ kind: "IdentityComparison", operator: syntax.operator, left, right, whenEmpty: "empty" }, span);
  }
  const { defaultCollation: collation, namespaces } = scope.settings;
  const fields = { operator: syntax.operator, left, right, comparer: "generic", collation } as const;
  if (syntax.kind === "ValueComparison") return build({ kind: "ValueComparison", ...fields, whenEmpty: "empty" }, span);
  const xpath1Compatible = isXPath1(span);
  return build({ kind: "GeneralComparison", ...fields, namespaces: namespaces.bindings, xpath1Compatible }, span);
}

/** The one item that XPath 1.0 takes of a value that becomes text. */
export function firstForText(operand: Expression): Expression {
  return call(operand.span.file.xpath1Numbers ? "string" : "head", [operand], operand.span);
}

/** `||` and `concat`. */
export function concatenation(operands: readonly Expression[], role: string, span: Span): Expression {
  const parts = operands.map((operand) =>
    isXPath1(span) ? firstForText(operand) : checked(atomized(operand), OPTIONAL_ATOMIC, role),
  );
  return build({ kind: "JoinedText", parts, whenEmpty: "string" }, span);
}

/** A balanced tree: it is shallow, and each node is merged a logarithmic number of times. */
export function unionOf(operands: readonly Expression[]): Expression {
  if (operands.length === 1) return operands[0];
  const middle = Math.ceil(operands.length / 2);
  const left = unionOf(operands.slice(0, middle));
  const right = unionOf(operands.slice(middle));
  return build({ kind: "SetOperation", operator: "union", left, right }, { ...left.span, end: right.span.end });
}

export function bindTypeTest(syntax: SyntaxOf<"InstanceOf" | "Treat">, scope: Scope): Expression {
  const operand = bind(syntax.operand, scope);
  const required = resolveSequenceType(syntax.type, scope.settings.namespaces);
  if (syntax.kind === "InstanceOf") return build({ kind: "InstanceOf", operand, required }, syntax.span);
  return build({ kind: "Check", operand, required, code: "XPDY0050", role: 'the operand of "treat as"' }, syntax.span);
}

export function bindCast(syntax: SyntaxOf<"Cast" | "Castable">, scope: Scope): Expression {
  const { kind, allowsEmpty, span } = syntax;
  const target = resolveCastTarget(syntax.target, scope.settings.namespaces);
  const fields = castFields(bind(syntax.operand, scope), target, allowsEmpty, scope);
  return build(kind === "Cast" ? { kind: "Cast", ...fields } : { kind: "Castable", ...fields }, span);
}

/** All of a `Cast` or `Castable` but its kind. */
export function castFields(
  operand: Expression,
  target: Cast["target"],
  allowsEmpty: boolean,
  scope: Scope,
): Omit<Cast, "kind"> {
  const namespaces = target === "QName" ? scope.settings.namespaces.bindings : undefined;
  return { operand, target, allowsEmpty, namespaces };
}
