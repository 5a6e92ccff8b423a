import { allowsMany } from "../../../runtime/types/sequence-type.js";
import type { Expression } from "../expression.js";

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
    case "TryCatch":
      return true;
    case "Slice":
      return isStored(expression.source);
    case "Check":
      return isStored(expression.operand);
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
