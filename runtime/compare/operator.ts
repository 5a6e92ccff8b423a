export type ComparisonOperator = "eq" | "ne" | "lt" | "le" | "gt" | "ge";

/** Whether an order (negative, zero, positive, or NaN for none) is what the operator asks for. */
export function satisfies(operator: ComparisonOperator, order: number): boolean {
  switch (operator) {
    case "eq":
      return order === 0;
    case "ne":
      return order !== 0;
    case "lt":
      return order < 0;
    case "le":
      return order <= 0;
    case "gt":
      return order > 0;
    case "ge":
      return order >= 0;
  }
}

export function isEquality(operator: ComparisonOperator): boolean {
  return operator === "eq" || operator === "ne";
}

/** NaN if either is. Subtraction would not do: two equal infinities differ by NaN. */
export function compareNumbers(left: number | bigint, right: number | bigint): number {
  if (left < right) return -1;
  if (left > right) return 1;
  return left === right ? 0 : Number.NaN;
}

const INVERSES = { eq: "eq", ne: "ne", lt: "gt", le: "ge", gt: "lt", ge: "le" } as const;

/** The operator that gives the same result with the operands swapped. */
export function inverseOf<Operator extends ComparisonOperator>(operator: Operator): (typeof INVERSES)[Operator] {
  return INVERSES[operator];
}
