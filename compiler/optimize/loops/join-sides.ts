import { NO_BINDINGS } from "../../../runtime/atomic/qname.js";
import { inverseOf } from "../../../runtime/compare/operator.js";
import { build } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { Focus } from "../../expression/module.js";
import type { JoinIndex } from "../../expression/shapes/paths.js";
import { asExistential, type Comparison, givesAtomic, mayGiveUntyped } from "../patterns.js";

/** A condition as the general comparison `key OPERATOR probe`. */
export interface JoinSides extends Pick<JoinIndex, "key" | "operator" | "collation" | "namespaces"> {
  readonly probe: Expression;
}

/** The condition read both ways round, if an index can answer it. */
export function joinSidesOf(condition: Expression): readonly JoinSides[] {
  const comparison = asExistential(condition);
  if (comparison === undefined || comparison.operator === "ne") return [];
  const { operator, collation } = comparison;
  const mayMeetName = comparison.kind === "GeneralComparison" && comparison.comparer === "generic";
  const namespaces = mayMeetName ? comparison.namespaces : NO_BINDINGS;
  const left = asGeneralOperand(comparison, comparison.left, comparison.right);
  const right = asGeneralOperand(comparison, comparison.right, comparison.left);
  return [
    { key: left, operator, probe: right, collation, namespaces },
    { key: right, operator: inverseOf(operator), probe: left, collation, namespaces },
  ];
}

/** An index casts an untyped value to the other's type, so one that stands for a string must be made one. */
function asGeneralOperand({ kind, comparer }: Comparison, operand: Expression, other: Expression): Expression {
  const isCastAsGeneral = kind === "GeneralComparison" && comparer === "generic";
  const meetsString = givesAtomic(other, "string") || givesAtomic(other, "untypedAtomic");
  if (isCastAsGeneral || meetsString || !mayGiveUntyped(operand)) return operand;
  return build({ kind: "Convert", operand, target: "string", promotes: false }, operand.span);
}

export function indexOf(source: Expression, focus: Focus, sides: Omit<JoinSides, "probe">): Expression {
  const { key, operator, collation, namespaces } = sides;
  return build({ kind: "JoinIndex", source, focus, key, operator, collation, namespaces }, source.span);
}
