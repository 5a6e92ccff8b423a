import { allowsMany } from "../../../runtime/types/sequence-type.js";
import type { Expression, ExpressionOf } from "../expression.js";

/** With few operands, concatenation may share a long one's buffer; with many, it is quicker to fill one array. */
export const FEW_OPERANDS = 8;

/** Whether an expression's items are in a stored sequence anyway, which can be measured, indexed and shared. */
export function isStored(expression: Expression): boolean {
  if (!allowsMany(expression.type.occurrence)) return false;
  switch (expression.kind) {
    case "Literal":
    case "Range":
    case "Variable":
    case "Global":
    case "UserCall":
    case "DynamicCall":
    case "BuiltInCall":
    case "DocumentOrder":
    case "SetOperation":
    case "JoinProbe":
    case "Fold":
    case "TryCatch":
      return true;
    case "Slice":
      return isStored(expression.source);
    case "Check":
      return isStored(expression.operand) || convertedSequence(expression) !== undefined;
    case "Sequence":
      return expression.operands.length <= FEW_OPERANDS && expression.operands.some(isStored);
    case "Conditional":
      return isStored(expression.otherwise) || expression.branches.some(({ result }) => isStored(result));
    case "ConstantSwitch":
      return isStored(expression.otherwise) || expression.cases.some(({ result }) => isStored(result));
    case "Flwor":
      return expression.clauses.every((clause) => clause.kind === "let") && isStored(expression.result);
    default:
      return false;
  }
}

/**
 * Where a check ends the conversion of a stored sequence of unknown items to `xs:T*`, that sequence. Converted as a
 * whole, it is kept as it is if it already has the type, as an accumulator does.
 */
export function convertedSequence({ operand, required, code }: ExpressionOf<"Check">): Expression | undefined {
  if (code !== "XPTY0004" || required.item.kind !== "atomic" || !allowsMany(required.occurrence)) return undefined;
  if (operand.kind !== "Convert" || !operand.promotes || operand.target !== required.item.name) return undefined;
  if (operand.operand.kind !== "Atomize") return undefined;
  const source = operand.operand.operand;
  return source.type.item.kind === "item" && isStored(source) ? source : undefined;
}
