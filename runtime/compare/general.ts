import type { Atomic } from "../atomic/atomic.js";
import type { NamespaceBindings } from "../atomic/qname.js";
import { castAtomic } from "../cast/cast.js";
import type { DynamicContext } from "../run/context.js";
import type { Collation } from "./collation.js";
import { comparisonTypeOf, untypedTarget } from "./comparison-type.js";
import type { ComparisonOperator } from "./operator.js";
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
  const leftValue = convertUntyped(left, right, namespaces);
  return compareValues(operator, leftValue, convertUntyped(right, left, namespaces), collation, context);
}

function convertUntyped(value: Atomic, other: Atomic, namespaces: NamespaceBindings): Atomic {
  if (typeof value !== "object" || value.type !== "untypedAtomic") return value;
  const target = untypedTarget(comparisonTypeOf(other));
  return target === "string" ? value : castAtomic(value, target, namespaces);
}
