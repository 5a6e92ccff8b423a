import { type Atomic, typeOfAtomic } from "../../../runtime/atomic/atomic.js";
import type { AtomicTypeName } from "../../../runtime/atomic/type-names.js";
import type { Occurrence } from "../../../runtime/types/sequence-type.js";
import type { Expression } from "../expression.js";
import { atomizedType } from "../lattice/atomized.js";
import { arithmeticBounds, safeBounds } from "../lattice/bounds.js";
import { atomicNameOf, hasNoItems, isAtomicOf, isNonEmpty } from "../lattice/predicates.js";
import {
  atomicType,
  BOOLEAN_TYPE,
  EMPTY_TYPE,
  exactType,
  integerType,
  NEVER_TYPE,
  withOccurrence,
} from "../lattice/types.js";
import { concatenateTypes } from "../lattice/union.js";
import type { Arithmetic, IdentityComparison, Unary, ValueComparison } from "../shapes/operators.js";
import type { Range } from "../shapes/primaries.js";
import type { StaticType } from "../static-type.js";

export function literalType(values: readonly Atomic[]): StaticType {
  let type = EMPTY_TYPE;
  for (const value of values) {
    const next = typeof value === "number" ? integerType({ min: value, max: value }) : exactType(typeOfAtomic(value));
    type = concatenateTypes(type, next);
  }
  return type;
}

export function rangeType({ from, to }: Range): StaticType {
  const low = from.type.bounds;
  const high = to.type.bounds;
  if (low === undefined || high === undefined) return integerType(undefined, "*");
  const hasItems = presence(from, to) === "" && low.max <= high.min;
  return integerType({ min: low.min, max: Math.max(low.min, high.max) }, hasItems ? "+" : "*");
}

/** Of an operator that gives the empty sequence for an empty operand. */
function presence(left: Expression, right: Expression): Occurrence {
  return isNonEmpty(atomizedType(left.type)) && isNonEmpty(atomizedType(right.type)) ? "" : "?";
}

export function arithmeticType({ operator, left, right, calculator }: Arithmetic): StaticType {
  const occurrence = presence(left, right);
  if (hasNoItems(left.type) || hasNoItems(right.type)) return withOccurrence(NEVER_TYPE, occurrence);
  if (calculator.result === "decimal" && [left.type, right.type].some(isExactDecimal)) {
    return exactType("decimal", occurrence);
  }
  if (!calculator.exact) return atomicType(calculator.result, occurrence);
  if (calculator.result === "integer" && isAtomicOf(left.type, "integer") && isAtomicOf(right.type, "integer")) {
    return integerType(arithmeticBounds(operator, left.type.bounds, right.type.bounds), occurrence);
  }
  return exactType(calculator.result, occurrence);
}

function isExactDecimal(type: StaticType): boolean {
  return type.exact === true && atomicNameOf(type) === "decimal";
}

export function unaryType({ operator, operand }: Unary): StaticType {
  const { bounds } = operand.type;
  const occurrence = presence(operand, operand);
  if (bounds === undefined) return primitiveNumericType(operand.type, occurrence);
  return integerType(operator === "-" ? safeBounds(-bounds.max, -bounds.min) : bounds, occurrence);
}

const EXACT_NUMERIC_RESULTS: readonly AtomicTypeName[] = ["integer", "double", "float"];

/** Of a numeric operation that keeps its operand's type, but for the label of a subtype of xs:integer. */
export function primitiveNumericType(operand: StaticType, occurrence: Occurrence): StaticType {
  if (hasNoItems(operand)) return withOccurrence(NEVER_TYPE, occurrence);
  const name = EXACT_NUMERIC_RESULTS.find((candidate) => isAtomicOf(operand, candidate));
  if (name !== undefined) return exactType(name, occurrence);
  if (!isAtomicOf(operand, "decimal")) return atomicType("numeric", occurrence);
  return operand.exact ? exactType("decimal", occurrence) : atomicType("decimal", occurrence);
}

export function comparisonType({ left, right, whenEmpty }: ValueComparison | IdentityComparison): StaticType {
  return whenEmpty === "empty" ? exactType("boolean", presence(left, right)) : BOOLEAN_TYPE;
}
