import type { Atomic } from "../atomic/atomic.js";
import type { DynamicContext } from "../run/context.js";
import type { Collation } from "./collation.js";
import { isEquivalent } from "./values.js";

/** Whether a `switch` takes a case with these values. An empty operand matches only an empty case. */
export function matchesCase(
  operand: Atomic | undefined,
  values: readonly Atomic[],
  collation: Collation | undefined,
  context: DynamicContext,
): boolean {
  if (operand === undefined) return values.length === 0;
  return values.some((value) => isEquivalent(operand, value, collation, context));
}
