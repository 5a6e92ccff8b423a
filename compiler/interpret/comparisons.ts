import type { Integer } from "../../runtime/atomic/integer.js";
import { resolveCollation } from "../../runtime/compare/collation.js";
import { comparePair } from "../../runtime/compare/general.js";
import { isInRange } from "../../runtime/compare/range.js";
import { compareSequences } from "../../runtime/compare/sequences.js";
import { matchesCase } from "../../runtime/compare/switch-case.js";
import { compareValues } from "../../runtime/compare/values.js";
import { isAtomic } from "../../runtime/items/item.js";
import { toArray } from "../../runtime/items/sequence.js";
import { allowsMany } from "../../runtime/types/sequence-type.js";
import type { ComparisonOperator } from "../expression/comparers.js";
import type { ExpressionOf } from "../expression/expression.js";
import { bareNumber, callHelper, integerOf, textOf } from "./bare-values.js";
import { type Frame, perExpression } from "./frame.js";
import type { Rules } from "./rules.js";
import { atomicOf, atomicsOf, expect, iterate, sequenceOf } from "./walk.js";

const NUMBER_TESTS: Readonly<Record<ComparisonOperator, (left: Integer, right: number) => boolean>> = {
  eq: (left, right) => left === right,
  ne: (left, right) => left !== right,
  lt: (left, right) => left < right,
  le: (left, right) => left <= right,
  gt: (left, right) => left > right,
  ge: (left, right) => left >= right,
};

const constantSet = perExpression(({ constants }: ExpressionOf<"CompareToStringConstant">) => new Set(constants));

function compareGenerally(comparison: ExpressionOf<"GeneralComparison">, frame: Frame): boolean {
  const { operator, left, right, namespaces } = comparison;
  const { context } = frame;
  const collation = resolveCollation(comparison.collation);
  if (comparison.xpath1Compatible) {
    const operands = [toArray(sequenceOf(left, frame)), toArray(sequenceOf(right, frame))];
    return callHelper("compareAsXPath1", [operator, ...operands, collation, namespaces, context]) === true;
  }
  if (!allowsMany(right.type.occurrence)) {
    const second = atomicOf(right, frame);
    if (second === undefined) return false;
    return iterate(left, frame, (first) =>
      comparePair(operator, expect(first, isAtomic), second, collation, namespaces, context),
    );
  }
  if (allowsMany(left.type.occurrence)) {
    return compareSequences(operator, atomicsOf(left, frame), atomicsOf(right, frame), collation, namespaces, context);
  }
  const first = atomicOf(left, frame);
  if (first === undefined) return false;
  return iterate(right, frame, (second) =>
    comparePair(operator, first, expect(second, isAtomic), collation, namespaces, context),
  );
}

export const comparisonRules: Rules<
  | "ValueComparison"
  | "GeneralComparison"
  | "CompareToIntegerConstant"
  | "CompareToStringConstant"
  | "RangeTest"
  | "EquivalenceComparison"
> = {
  ValueComparison: {
    evaluate({ operator, left, right, collation, whenEmpty }, frame) {
      const first = atomicOf(left, frame);
      const second = first === undefined ? undefined : atomicOf(right, frame);
      if (first === undefined || second === undefined) return whenEmpty === "false" ? false : undefined;
      return compareValues(operator, first, second, resolveCollation(collation), frame.context);
    },
  },
  GeneralComparison: { evaluate: compareGenerally },
  CompareToIntegerConstant: {
    evaluate({ operand, operator, constant }, frame) {
      const test = NUMBER_TESTS[operator];
      return iterate(operand, frame, (value) => test(bareNumber(value), constant));
    },
  },
  CompareToStringConstant: {
    evaluate(comparison, frame) {
      const { operand, operator, constants } = comparison;
      if (constants.length === 1) {
        return iterate(operand, frame, (value) =>
          compareValues(operator, textOf(value), constants[0], undefined, frame.context),
        );
      }
      const set = constantSet(comparison);
      return iterate(operand, frame, (value) => set.has(textOf(value)));
    },
  },
  RangeTest: {
    evaluate({ operand, from, to }, frame) {
      const first = integerOf(from, frame);
      const last = integerOf(to, frame);
      return iterate(operand, frame, (value) => isInRange(bareNumber(value), first, last));
    },
  },
  EquivalenceComparison: {
    evaluate: ({ left, right, collation }, frame) =>
      matchesCase(atomicOf(left, frame), atomicsOf(right, frame), resolveCollation(collation), frame.context),
  },
};
