import { negateNumeric, plusNumeric } from "../../runtime/arithmetic/numerics.js";
import { isNumeric } from "../../runtime/atomic/numeric.js";
import { isNode } from "../../runtime/items/item.js";
import { isSameNode } from "../../runtime/tree/node-item.js";
import { compareNodes } from "../../runtime/tree/order.js";
import type { ItemType } from "../../runtime/types/sequence-type.js";
import type { ExpressionOf } from "../expression/expression.js";
import { box, callHelper, hasBareForm, unwrap } from "./bare-values.js";
import { perExpression } from "./frame.js";
import type { Rules } from "./rules.js";
import { atomicOf, expect, holds, itemOf } from "./walk.js";

interface Signature {
  readonly isLeftBare: boolean;
  readonly isRightBare: boolean;
  readonly result: ItemType;
}

const signatureOf = perExpression(
  ({ calculator }: ExpressionOf<"Arithmetic">): Signature => ({
    isLeftBare: hasBareForm({ kind: "atomic", name: calculator.left }),
    isRightBare: hasBareForm({ kind: "atomic", name: calculator.right }),
    result: { kind: "atomic", name: calculator.result },
  }),
);

export const operatorRules: Rules<"Logical" | "Arithmetic" | "Unary" | "IdentityComparison"> = {
  Logical: {
    evaluate({ operator, operands }, frame) {
      const decisive = operator === "or";
      for (const operand of operands) {
        if (holds(operand, frame) === decisive) return decisive;
      }
      return !decisive;
    },
  },
  Arithmetic: {
    evaluate(arithmetic, frame) {
      const left = itemOf(arithmetic.left, frame);
      const right = left === undefined ? undefined : itemOf(arithmetic.right, frame);
      if (left === undefined || right === undefined) return undefined;
      const { isLeftBare, isRightBare, result } = signatureOf(arithmetic);
      const args = [isLeftBare ? unwrap(left) : left, isRightBare ? unwrap(right) : right, frame.context];
      return box(callHelper(arithmetic.calculator.helper, args), result);
    },
  },
  Unary: {
    evaluate({ operator, operand }, frame) {
      const value = atomicOf(operand, frame);
      if (value === undefined || !isNumeric(value)) return undefined;
      return operator === "-" ? negateNumeric(value) : plusNumeric(value);
    },
  },
  IdentityComparison: {
    evaluate({ operator, left, right, whenEmpty }, frame) {
      const first = itemOf(left, frame);
      const second = itemOf(right, frame);
      if (first === undefined || second === undefined) {
        return whenEmpty === "empty" ? undefined : whenEmpty === "compare" && first === second;
      }
      if (operator === "is") return isSameNode(expect(first, isNode), expect(second, isNode));
      const order = compareNodes(expect(first, isNode), expect(second, isNode));
      return operator === "<<" ? order < 0 : order > 0;
    },
  },
};
