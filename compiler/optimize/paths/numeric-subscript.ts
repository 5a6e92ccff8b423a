import type { Expression } from "../../expression/expression.js";
import { isAtMostOne } from "../../expression/lattice/index.js";
import { canFail, isPure, usesFocus } from "../../expression/properties/properties.js";
import { ifExists, itemAt, withValue } from "../forms.js";
import { callOwn } from "../own-functions.js";
import { asExistential, givesAtomic, isReferenceTo } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** `S[$n div 2]`, or any other number that may not be an integer → the item there, if the number is whole. */
export const numericSubscript: Rewrite<"Filter"> = ({ source, focus, predicate, span }) => {
  const comparison = asExistential(predicate);
  if (comparison?.operator !== "eq") return undefined;
  const isPosition = (operand: Expression): boolean =>
    isReferenceTo(operand.kind === "Convert" ? operand.operand : operand, focus.position);
  const { left, right } = comparison;
  const number = isPosition(left) ? right : isPosition(right) ? left : undefined;
  if (number === undefined || !givesAtomic(number, "numeric") || !isAtMostOne(number.type)) return undefined;
  if (usesFocus(number, focus) || !isPure(number)) return undefined;
  const position = callOwn("whole-position", [number], span);
  if (!canFail(number)) return itemAt(source, position, span);
  return withValue("items", source, (items) => ifExists(items, itemAt(items, position, span), span));
};
