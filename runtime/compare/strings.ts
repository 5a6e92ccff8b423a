import type { Collation } from "./collation.js";

const FIRST_SURROGATE = 0xd800;
const LAST_SURROGATE = 0xdfff;

/** Negative, zero or positive. */
export function compareStrings(left: string, right: string, collation?: Collation): number {
  return collation === undefined ? compareCodepoints(left, right) : collation.compare(left, right);
}

/** JavaScript's `<` compares code units, which puts astral characters before U+E000 to U+FFFF. */
export function compareCodepoints(left: string, right: string): number {
  const length = Math.min(left.length, right.length);
  for (let index = 0; index < length; index++) {
    const leftUnit = left.charCodeAt(index);
    const rightUnit = right.charCodeAt(index);
    if (leftUnit !== rightUnit) return rankOfUnit(leftUnit) - rankOfUnit(rightUnit);
  }
  return left.length - right.length;
}

function rankOfUnit(unit: number): number {
  return unit >= FIRST_SURROGATE && unit <= LAST_SURROGATE ? unit + 0x10000 : unit;
}
