import { build, emptySequence } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { canFail, isPure, usesFocus } from "../../expression/properties/properties.js";
import { allOf, ifExists, ifThenElse, itemAt, valueTest, withValue } from "../forms.js";
import { asExistential, givesAtomic, isAtMostOne, isReferenceTo } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** `S[$n div 2]`, or any other number that may not be an integer → the item there, if the number is whole. */
export const numericSubscript: Rewrite<"Filter"> = ({ source, focus, predicate, span }) => {
  const comparison = asExistential(predicate);
  if (comparison?.operator !== "eq") return undefined;
  const isPosition = (operand: Expression): boolean =>
    isReferenceTo(operand.kind === "Convert" ? operand.operand : operand, focus.position);
  const { left, right } = comparison;
  const number = isPosition(left) ? right : isPosition(right) ? left : undefined;
  if (number === undefined || !givesAtomic(number, "numeric") || !isAtMostOne(number)) return undefined;
  if (usesFocus(number, focus) || !isPure(number)) return undefined;
  const position = withValue("number", number, asWholeNumber);
  if (!canFail(number)) return itemAt(source, position, span);
  return withValue("items", source, (items) => ifExists(items, itemAt(items, position, span), span));
};

function asWholeNumber(operand: Expression): Expression {
  const { span } = operand;
  const cast = { operand, target: "integer", allowsEmpty: true, namespaces: undefined } as const;
  const integer = build({ kind: "Cast", ...cast }, span);
  const isWhole = allOf([build({ kind: "Castable", ...cast }, span), valueTest("eq", integer, operand)], span);
  return ifThenElse(isWhole, integer, emptySequence(span), span);
}
