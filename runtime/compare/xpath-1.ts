import { type Atomic, atomicToString, typeOfAtomic } from "../atomic/atomic.js";
import { isNumeric } from "../atomic/numeric.js";
import type { NamespaceBindings } from "../atomic/qname.js";
import { derivesFrom } from "../atomic/type-names.js";
import { numberOf } from "../cast/to-number.js";
import { atomizeSequence } from "../items/atomize.js";
import { effectiveBoolean } from "../items/boolean-value.js";
import { firstItem, type Sequence } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";
import type { Collation } from "./collation.js";
import { comparePair } from "./general.js";
import { type ComparisonOperator, compareNumbers, isEquality, satisfies } from "./operator.js";

/** A general comparison in XPath 1.0 compatibility mode (XPath 3.1 §3.7.2), on operands that are not atomized. */
export function compareAsXPath1(
  operator: ComparisonOperator,
  left: Sequence,
  right: Sequence,
  collation: Collation | undefined,
  namespaces: NamespaceBindings,
  context: DynamicContext,
): boolean {
  const hasBoolean = isOneBoolean(left) || isOneBoolean(right);
  const lefts = hasBoolean ? [effectiveBoolean(left)] : atomizeSequence(left);
  const rights = hasBoolean ? [effectiveBoolean(right)] : atomizeSequence(right);
  const holds = (first: Atomic, second: Atomic): boolean => {
    if (!isEquality(operator) || isNumeric(first) || isNumeric(second)) {
      return satisfies(operator, compareNumbers(numberOf(first), numberOf(second)));
    }
    if (!isString(first) && !isString(second))
      return comparePair(operator, first, second, collation, namespaces, context);
    return comparePair(operator, atomicToString(first), atomicToString(second), collation, namespaces, context);
  };
  return lefts.some((first) => rights.some((second) => holds(first, second)));
}

function isOneBoolean(sequence: Sequence): boolean {
  return sequence.length === 1 && typeof firstItem(sequence) === "boolean";
}

function isString(value: Atomic): boolean {
  return derivesFrom(typeOfAtomic(value), "string");
}
