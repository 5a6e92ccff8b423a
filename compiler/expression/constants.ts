import type { Atomic } from "../../runtime/atomic/atomic.js";
import type { Expression } from "./expression.js";

/** The value of a literal that has exactly one. */
export function constantOf(expression: Expression): Atomic | undefined {
  return expression.kind === "Literal" && expression.values.length === 1 ? expression.values[0] : undefined;
}

/** The value of an integer or double literal that is a safe integer. */
export function wholeNumberOf(expression: Expression): number | undefined {
  const constant = constantOf(expression);
  const value = typeof constant === "object" && constant.kind === "double" ? constant.value : constant;
  // Adding zero turns -0 into 0.
  return typeof value === "number" && Number.isSafeInteger(value) ? value + 0 : undefined;
}
