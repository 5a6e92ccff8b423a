import { type AtomicTypeName, baseTypeOf } from "../../../runtime/atomic/type-names.js";
import { build, failure } from "../../expression/build.js";
import type { Comparer } from "../../expression/comparers.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { atomicNameOf, isAtomicOf, isNonEmpty, isStringLike } from "../../expression/lattice/index.js";
import type { StaticType } from "../../expression/static-type.js";
import { converted } from "./conversions.js";
import { xpath1Comparison } from "./xpath-1.js";

type Comparison = ExpressionOf<"ValueComparison" | "GeneralComparison">;

/** Chooses the comparer, and converts the operands to its type. */
export function specializeComparison(comparison: Comparison): Expression {
  if (comparison.kind === "GeneralComparison" && comparison.xpath1Compatible) {
    // Types that are known by now may show which of XPath 1.0's rules applies.
    const ordinary = xpath1Comparison(comparison);
    return ordinary !== comparison && ordinary.kind === "GeneralComparison" ? specializeComparison(ordinary) : ordinary;
  }
  const isGeneral = comparison.kind === "GeneralComparison";
  const { left, right, span } = comparison;
  const comparer = isGeneral ? selectGeneralComparer(left.type, right.type) : selectComparer(left.type, right.type);
  if (comparer === "generic") return incomparable(comparison) ?? comparison;
  if (comparer === comparison.comparer) return comparison;
  const convert = (operand: Expression): Expression =>
    comparer === "double" || comparer === "boolean" ? converted(operand, comparer, comparer === "double") : operand;
  return build({ ...comparison, left: convert(left), right: convert(right), comparer }, span);
}

function selectComparer(left: StaticType, right: StaticType): Comparer {
  const both = (name: AtomicTypeName): boolean => isAtomicOf(left, name) && isAtomicOf(right, name);
  if (both("integer")) return "integer";
  if (both("decimal")) return "decimal";
  if (both("boolean")) return "boolean";
  if (isStringLike(left) && isStringLike(right)) return "string";
  const hasDouble = isAtomicOf(left, "double") || isAtomicOf(right, "double");
  return both("float") || (hasDouble && both("numeric")) ? "double" : "generic";
}

function selectGeneralComparer(left: StaticType, right: StaticType): Comparer {
  if (atomicNameOf(left) === "untypedAtomic") return comparerForUntyped(right);
  return atomicNameOf(right) === "untypedAtomic" ? comparerForUntyped(left) : selectComparer(left, right);
}

function comparerForUntyped(other: StaticType): Comparer {
  if (isAtomicOf(other, "string") || isAtomicOf(other, "untypedAtomic")) return "string";
  // With nothing to compare it to, an untyped value is not cast, and so raises no error.
  if (!isNonEmpty(other)) return "generic";
  if (isAtomicOf(other, "numeric")) return "double";
  return isAtomicOf(other, "boolean") ? "boolean" : "generic";
}

/** The error of a comparison that cannot avoid comparing values of unrelated types. */
function incomparable({ kind, left, right, span }: Comparison): Expression | undefined {
  const families = [left.type, right.type].map((type) => {
    const name = atomicNameOf(type);
    const adapts = name === "anyAtomicType" || (name === "untypedAtomic" && kind === "GeneralComparison");
    return name === undefined || adapts || !isNonEmpty(type) ? undefined : familyOf(name);
  });
  if (families.includes(undefined) || families[0] === families[1]) return undefined;
  return failure(
    "XPTY0004",
    `xs:${atomicNameOf(left.type)} cannot be compared with xs:${atomicNameOf(right.type)}`,
    span,
  );
}

function familyOf(name: AtomicTypeName): AtomicTypeName {
  if (name === "anyURI" || name === "untypedAtomic") return "string";
  const base = baseTypeOf(name);
  return base === undefined || base === "anyAtomicType" ? name : familyOf(base);
}
