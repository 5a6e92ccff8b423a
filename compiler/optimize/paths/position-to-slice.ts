import { type ComparisonOperator, inverseOf } from "../../../runtime/compare/operator.js";
import { build, call, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { isAtMostOne } from "../../expression/lattice/index.js";
import type { Focus } from "../../expression/module.js";
import { canFail, isPositional, isPure, uses } from "../../expression/properties/properties.js";
import { substitute } from "../../expression/substitute.js";
import { allOf, ifExists, integerArithmetic, withValue } from "../forms.js";
import { asExistential, conjunctsOf, givesAtomic, isReferenceTo } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** Inclusive limits on the position, each an `xs:integer?` that depends on neither the item nor the position. */
interface Limits {
  readonly from?: Expression;
  readonly to?: Expression | "from";
}

/** `S[3]`, `S[last()]`, `S[position() gt $n and P]` → a `Slice` or a `LastItem`, which stop early. */
export const positionToSlice: Rewrite<"Filter"> = (filter) => {
  const { source, focus, predicate, span } = filter;
  if (!uses(predicate, focus.position)) return undefined;
  const conditions = conjunctsOf(predicate);
  const { limits, count } = leadingLimits(conditions, focus);
  const rest = conditions.slice(count);
  if (count === 0 || rest.some((condition) => isPositional(condition, focus))) return undefined;
  const slice = sliceOf(source, limits, focus);
  return rest.length === 0 ? slice : build({ ...filter, source: slice, predicate: allOf(rest, span) }, span);
};

function sliceOf(source: Expression, limits: Limits, focus: Focus): Expression {
  const { span } = source;
  const { from = literal(1, span), to = "end" } = limits;
  if (to === "from" && isReferenceTo(from, focus.size)) return build({ kind: "LastItem", source }, span);
  const ends = typeof to === "string" ? [from] : [from, to];
  const mayFail = ends.some(canFail);
  if (!mayFail && !ends.some((end) => uses(end, focus.size))) return build({ kind: "Slice", source, from, to }, span);
  return withValue("items", source, (items) => {
    const counted = (end: Expression): Expression => substitute(end, focus.size, call("count", [items], span));
    const last = typeof to === "string" ? to : counted(to);
    const slice = build({ kind: "Slice", source: items, from: counted(from), to: last }, span);
    // A predicate is never evaluated on an empty sequence.
    return mayFail ? ifExists(items, slice, span) : slice;
  });
}

/** The limits that the first condition sets, or the first two if they set one each. */
function leadingLimits(conditions: readonly Expression[], focus: Focus): { limits: Limits; count: number } {
  const first = limitsOf(conditions[0], focus);
  if (first === undefined) return { limits: {}, count: 0 };
  const second = conditions.length > 1 && !canFail(conditions[1]) ? limitsOf(conditions[1], focus) : undefined;
  const areApart = second !== undefined && !(first.from && second.from) && !(first.to && second.to);
  return areApart ? { limits: { ...first, ...second }, count: 2 } : { limits: first, count: 1 };
}

function limitsOf(condition: Expression, focus: Focus): Limits | undefined {
  const isPosition = (operand: Expression): boolean => isReferenceTo(operand, focus.position);
  const isLimit = (operand: Expression): boolean =>
    givesAtomic(operand, "integer") &&
    isAtMostOne(operand.type) &&
    isPure(operand) &&
    !uses(operand, focus.item) &&
    !uses(operand, focus.position);

  if (condition.kind === "CompareToIntegerConstant" && isPosition(condition.operand)) {
    return limitsBy(condition.operator, literal(condition.constant, condition.span));
  }
  if (condition.kind === "RangeTest" && isPosition(condition.operand)) {
    const { from, to } = condition;
    return isLimit(from) && isLimit(to) ? { from, to } : undefined;
  }
  const comparison = asExistential(condition);
  if (comparison === undefined) return undefined;
  const { operator, left, right } = comparison;
  if (isPosition(left) && isLimit(right)) return limitsBy(operator, right);
  return isPosition(right) && isLimit(left) ? limitsBy(inverseOf(operator), left) : undefined;
}

function limitsBy(operator: ComparisonOperator, limit: Expression): Limits | undefined {
  switch (operator) {
    case "eq":
      return { from: limit, to: "from" };
    case "ge":
      return { from: limit };
    case "gt":
      return { from: integerArithmetic("+", limit, literal(1, limit.span)) };
    case "le":
      return { to: limit };
    case "lt":
      return { to: integerArithmetic("-", limit, literal(1, limit.span)) };
    case "ne":
      return undefined;
  }
}
