import type { Expression, ExpressionKind } from "../expression/expression.js";
import { propertiesOf, uses } from "../expression/properties/properties.js";
import { forEachDescendant } from "../expression/traverse.js";
import { isShareable } from "./loops/occurrences.js";

/** These neither loop nor step to other nodes. */
const STRAIGHT_KINDS: ReadonlySet<ExpressionKind> = new Set<ExpressionKind>([
  "Arithmetic",
  "Atomize",
  "BuiltInCall",
  "Check",
  "CompareToIntegerConstant",
  "CompareToStringConstant",
  "Conditional",
  "ConstantSwitch",
  "Convert",
  "EffectiveBoolean",
  "InstanceOf",
  "JoinedText",
  "Logical",
  "Sequence",
  "Slice",
  "Unary",
  "UserCall",
  "ValueComparison",
]);

/** A comparison with more constants than this is worth an index. */
const FEW_CONSTANTS = 16;

/** Whether a body has no loop and nothing to lift, as most in a generated parser have not. One pass then does enough. */
export function isStraightLine(body: Expression): boolean {
  let isStraight = true;
  forEachDescendant(body, (expression) => {
    isStraight &&= isStraightItself(expression);
  });
  return isStraight;
}

function isStraightItself(expression: Expression): boolean {
  const { kind } = expression;
  if (kind === "Literal" || kind === "Variable" || kind === "Global") return true;
  if (kind === "Filter") return !uses(expression.predicate, expression.focus.item);
  if (kind === "Flwor") return expression.clauses.every((clause) => clause.kind === "let");
  if (kind === "GeneralComparison")
    return expression.right.kind === "Literal" && expression.right.values.length <= FEW_CONSTANTS;
  if (!STRAIGHT_KINDS.has(kind)) return false;
  const isCall = kind === "UserCall" || kind === "BuiltInCall";
  return !isCall || propertiesOf(expression).freeVariables.size > 0 || !isShareable(expression);
}
