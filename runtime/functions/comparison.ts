import type { Atomic } from "../atomic/atomic.js";
import { type Binary, binaryFromBytes } from "../atomic/binary.js";
import type { Collation } from "../compare/collation.js";
import { EquivalenceTable } from "../compare/equivalence-table.js";
import { issueKey } from "../compare/issued-keys.js";
import { compareStrings } from "../compare/strings.js";
import { isEqual } from "../compare/values.js";
import type { DynamicContext } from "../run/context.js";

export function compare(
  left: string | undefined,
  right: string | undefined,
  collation: Collation | undefined,
): number | undefined {
  return left === undefined || right === undefined ? undefined : Math.sign(compareStrings(left, right, collation));
}

export function codepointEqual(left: string | undefined, right: string | undefined): boolean | undefined {
  return left === undefined || right === undefined ? undefined : left === right;
}

export function collationKey(context: DynamicContext, text: string, collation: Collation | undefined): Binary {
  if (collation !== undefined && collation.key === undefined) {
    return binaryFromBytes("base64Binary", issueKey(text, collation, context));
  }
  // UTF-8 octets are in the order of their code points.
  return binaryFromBytes("base64Binary", new TextEncoder().encode(collation?.key?.(text) ?? text));
}

export function distinctValues(
  context: DynamicContext,
  values: readonly Atomic[],
  collation: Collation | undefined,
): readonly Atomic[] {
  const table = new EquivalenceTable(collation, context);
  for (const value of values) table.add(value);
  return table.values;
}

export function indexOf(
  context: DynamicContext,
  values: readonly Atomic[],
  wanted: Atomic,
  collation: Collation | undefined,
): readonly number[] {
  const isPrimitive = typeof wanted !== "object" && collation === undefined;
  const positions: number[] = [];
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    const matches =
      isPrimitive && typeof value !== "object" ? value === wanted : isEqual(value, wanted, collation, context);
    if (matches) positions.push(index + 1);
  }
  return positions;
}
