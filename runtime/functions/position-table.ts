import type { Atomic } from "../atomic/atomic.js";
import { type HashKey, hashKeyOf } from "../compare/order.js";
import { isEqual } from "../compare/values.js";
import type { Item } from "../items/item.js";
import { OpaqueItem, opened } from "../items/opaque.js";
import { EMPTY } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";
import { indexOf } from "./comparison.js";

/** A scan of so many values, or so many scans, cost less than hashing. */
const FEW = 8;

/** Values that `index-of` searches again and again, by code point. */
class PositionTable extends OpaqueItem {
  searches = 0;
  positions: Map<HashKey, number[]> | undefined = undefined;

  constructor(readonly values: readonly Atomic[]) {
    super();
  }
}

export function createPositionTable(values: readonly Atomic[]): Item {
  return new PositionTable(values);
}

/** A float equals each decimal that rounds to it, whatever their hash keys. */
function isFloat(value: Atomic): boolean {
  return typeof value === "object" && value.kind === "float";
}

export function positionsIn(context: DynamicContext, item: Item, wanted: Atomic): readonly number[] {
  const table = opened(item, PositionTable);
  const { values } = table;
  if (++table.searches === FEW && values.length > FEW && !values.some(isFloat)) {
    table.positions = positionsByKey(values, context);
  }
  if (table.positions === undefined || isFloat(wanted)) return indexOf(context, values, wanted, undefined);
  const candidates = table.positions.get(hashKeyOf(wanted, context)) ?? EMPTY;
  return candidates.filter((position) => isEqual(values[position - 1], wanted, undefined, context));
}

function positionsByKey(values: readonly Atomic[], context: DynamicContext): Map<HashKey, number[]> {
  const positions = new Map<HashKey, number[]>();
  for (const [index, value] of values.entries()) {
    const key = hashKeyOf(value, context);
    const earlier = positions.get(key);
    if (earlier === undefined) positions.set(key, [index + 1]);
    else earlier.push(index + 1);
  }
  return positions;
}
