import type { Atomic } from "../atomic/atomic.js";
import type { NamespaceBindings } from "../atomic/qname.js";
import { castAtomic } from "../cast/cast.js";
import type { Item } from "../items/item.js";
import { atomizeItem } from "../items/loose.js";
import type { DynamicContext } from "../run/context.js";
import type { Collation } from "./collation.js";
import { comparisonTypeOf, untypedTarget } from "./comparison-type.js";
import { type ComparisonOperator, compareNumbers, satisfies } from "./operator.js";
import { compareValues } from "./values.js";

/** One pair of a general comparison. */
export function comparePair(
  operator: ComparisonOperator,
  left: Atomic,
  right: Atomic,
  collation: Collation | undefined,
  namespaces: NamespaceBindings,
  context: DynamicContext,
): boolean {
  // The commonest pairs where the types are unknown: a string or a number from JSON, against a literal.
  if (typeof right === "string") {
    if (operator === "eq" && typeof left === "string" && collation === undefined) return left === right;
  } else if (typeof right === "number" && typeof left === "object" && left.kind === "double") {
    return satisfies(operator, compareNumbers(left.value, right));
  }
  const leftValue = convertUntyped(left, right, namespaces);
  return compareValues(operator, leftValue, convertUntyped(right, left, namespaces), collation, context);
}

/** `comparePair`, for each value that an item has. */
export function compareItem(
  operator: ComparisonOperator,
  left: Item,
  right: Atomic,
  collation: Collation | undefined,
  namespaces: NamespaceBindings,
  context: DynamicContext,
): boolean {
  const atomized = atomizeItem(left);
  if (!Array.isArray(atomized)) return comparePair(operator, atomized, right, collation, namespaces, context);
  return atomized.some((value) => comparePair(operator, value, right, collation, namespaces, context));
}

function convertUntyped(value: Atomic, other: Atomic, namespaces: NamespaceBindings): Atomic {
  if (typeof value !== "object" || value.type !== "untypedAtomic") return value;
  const target = untypedTarget(comparisonTypeOf(other));
  return target === "string" ? value : castAtomic(value, target, namespaces);
}
