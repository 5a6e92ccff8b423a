import type { Expression } from "../../expression/expression.js";
import { isAtMostOne } from "../../expression/lattice/index.js";
import { children } from "../../expression/traverse.js";

const NONE: readonly Expression[] = [];

/** The operands of which only the first few items may be read. `isCutShort` says so of the expression itself. */
export function operandsCutShort(expression: Expression, isCutShort: boolean): readonly Expression[] {
  switch (expression.kind) {
    case "BuiltInCall":
      return expression.callee.id === "exists" || expression.callee.id === "empty" ? expression.args : NONE;
    case "Slice":
    case "Quantified":
      return [expression.source];
    case "EffectiveBoolean":
    case "GeneralComparison":
    case "CompareToIntegerConstant":
    case "CompareToStringConstant":
    case "RangeTest":
    case "JoinProbe":
      return children(expression);
    case "DocumentOrder":
    case "JoinIndex":
    case "UserCall":
      return NONE;
    default:
      return isCutShort && !isAtMostOne(expression.type) ? children(expression) : NONE;
  }
}

/** The operands that are read to their end if they are evaluated. `isDrained` says so of the expression itself. */
export function operandsDrained(expression: Expression, isDrained: boolean): readonly Expression[] {
  if (expression.kind === "ElementConstructor") return expression.content;
  if (!isDrained) return NONE;
  if (expression.kind === "Flwor") return [expression.result];
  const passesItemsOn =
    expression.kind === "Sequence" || expression.kind === "SimpleMap" || expression.kind === "Conditional";
  return passesItemsOn ? children(expression) : NONE;
}

/** Adds the expressions of a function's body whose value is that of a call in tail position. */
export function addTailCalls(expression: Expression, found: Set<Expression>): boolean {
  const isCall = expression.kind === "UserCall" || expression.kind === "DynamicCall";
  const endsInCall = tailOperandsOf(expression).filter((operand) => addTailCalls(operand, found)).length > 0 || isCall;
  if (endsInCall) found.add(expression);
  return endsInCall;
}

function tailOperandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "Conditional":
      return [...expression.branches.map(({ result }) => result), expression.otherwise];
    case "ConstantSwitch":
      return [...expression.cases.map(({ result }) => result), expression.otherwise];
    case "Flwor":
      return expression.clauses.every(({ kind }) => kind === "let" || kind === "where") ? [expression.result] : NONE;
    case "Logical":
      return expression.operands.slice(-1);
    case "Check":
      return [expression.operand];
    default:
      return NONE;
  }
}
