import type { Expression } from "../../expression/expression.js";
import { isAtMostOne } from "../../expression/lattice/index.js";
import { children } from "../../expression/traverse.js";

const MOST_STORED = 1_000_000;

/** Whether its items come from a range that may be too long to store, though a loop could stream them. */
export function mayBeTooLong(expression: Expression): boolean {
  if (isAtMostOne(expression.type)) return false;
  switch (expression.kind) {
    case "Range": {
      const { bounds } = expression.type;
      return bounds === undefined || bounds.max - bounds.min > MOST_STORED;
    }
    case "Filter":
    case "Slice":
      return mayBeTooLong(expression.source);
    default:
      return children(expression).some(mayBeTooLong);
  }
}

/** Whether it is a range that is known to be too long to store. */
export function isTooLong(expression: Expression): boolean {
  return mayBeTooLong(expression) && expression.type.bounds !== undefined;
}
