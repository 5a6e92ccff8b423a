// The flag `i` (Functions and Operators 3.1 §5.6.1.1): two characters are case variants if they have the same lower
// case or the same upper case. JavaScript's own flag folds by other rules, and would let \p{Lu} match lower case.
import { type CodeRange, rangesOf } from "./code-ranges.js";

/** No character outside these ranges has a case mapping. */
const CASED_RANGES: readonly CodeRange[] = [
  [0x41, 0x2dff],
  [0xa640, 0xabff],
  [0xfb00, 0xffff],
  [0x10400, 0x118ff],
  [0x16e00, 0x16eff],
  [0x1e900, 0x1e9ff],
];

let variantTable: Map<number, readonly number[]> | undefined;

function buildVariantTable(): Map<number, readonly number[]> {
  const byLower = new Map<string, number[]>();
  const byUpper = new Map<string, number[]>();
  const groupsByCode = new Map<number, readonly number[][]>();
  for (const [first, last] of CASED_RANGES) {
    for (let code = first; code <= last; code++) {
      const character = String.fromCodePoint(code);
      const lower = character.toLowerCase();
      const upper = character.toUpperCase();
      if (lower !== upper) groupsByCode.set(code, [join(byLower, lower, code), join(byUpper, upper, code)]);
    }
  }
  return new Map(Array.from(groupsByCode, ([code, groups]) => [code, groups.flat()]));
}

function join(groups: Map<string, number[]>, key: string, code: number): number[] {
  const group = groups.get(key) ?? [];
  groups.set(key, group);
  group.push(code);
  return group;
}

/** The case variants of the range's characters that lie outside it. */
export function caseVariants([first, last]: CodeRange): CodeRange[] {
  variantTable ??= buildVariantTable();
  const found = new Set(variantTable.get(first));
  if (last > first) {
    for (const [code, variants] of variantTable) {
      if (code > first && code <= last) for (const variant of variants) found.add(variant);
    }
  }
  const outside = Array.from(found).filter((code) => code < first || code > last);
  return rangesOf(outside.sort((left, right) => left - right));
}
