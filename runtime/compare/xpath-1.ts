import { type Atomic, atomicToString, typeOfAtomic } from "../atomic/atomic.js";
import { isNumeric } from "../atomic/numeric.js";
import type { NamespaceBindings } from "../atomic/qname.js";
import { derivesFrom } from "../atomic/type-names.js";
import { numberOf } from "../cast/to-number.js";
import { atomizeSequence } from "../items/atomize.js";
import { effectiveBoolean } from "../items/boolean-value.js";
import type { Loose } from "../items/loose.js";
import { firstItem, isSequence, type Sequence, toSequence } from "../items/sequence.js";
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
  if (left.length === 0 && !isOneBoolean(right)) return false;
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

/** What is one string, number or node, in the form in which it is compared; else `undefined`. */
function plainValue(operand: Loose): string | number | undefined {
  if (typeof operand !== "object")
    return typeof operand === "string" || typeof operand === "number" ? operand : undefined;
  if (isSequence(operand)) return operand.length === 1 ? plainValue(firstItem(operand)) : undefined;
  if (operand.kind === "node") return operand.tree.stringValue(operand.handle);
  if (operand.kind === "double") return operand.value;
  return operand.kind === "typedString" && operand.type === "untypedAtomic" ? operand.value : undefined;
}

/** `compareAsXPath1`, for operands that need no sequence around them. A stylesheet's are mostly single values. */
export function compareLooselyAsXPath1(
  operator: ComparisonOperator,
  left: Loose,
  right: Loose,
  collation: Collation | undefined,
  namespaces: NamespaceBindings,
  context: DynamicContext,
): boolean {
  const first = plainValue(left);
  const second = first === undefined ? undefined : plainValue(right);
  if (first === undefined || second === undefined || collation !== undefined) {
    return compareAsXPath1(operator, toSequence(left), toSequence(right), collation, namespaces, context);
  }
  if (typeof first === "string" && typeof second === "string" && isEquality(operator)) {
    return (first === second) === (operator === "eq");
  }
  const asNumber = (value: string | number): number => (typeof value === "number" ? value : numberOf(value));
  return satisfies(operator, compareNumbers(asNumber(first), asNumber(second)));
}
