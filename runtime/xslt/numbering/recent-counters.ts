import { type Item, isNode } from "../../items/item.js";
import { itemAt, type Sequence } from "../../items/sequence.js";
import { isSameNode } from "../../tree/node-item.js";
import { Opaque } from "../opaque.js";
import { Counter } from "./counter.js";
import type { NodePattern } from "./node-pattern.js";

const MOST_COUNTERS = 16;

/** The counters of an `xsl:number` whose patterns use local variables: one for each of their latest values. */
class RecentCounters extends Opaque {
  readonly entries: { readonly values: Sequence; readonly counter: Counter }[] = [];
}

export function createRecentCounters(): RecentCounters {
  return new RecentCounters();
}

/** `values` holds each variable's length, and then its items. */
export function recentCounter(
  { entries }: RecentCounters,
  values: Sequence,
  count: NodePattern | undefined,
  from: NodePattern | undefined,
): Counter {
  const known = entries.find((entry) => isSameSequence(entry.values, values));
  if (known !== undefined) return known.counter;
  const counter = new Counter(count, from);
  if (entries.unshift({ values, counter }) > MOST_COUNTERS) entries.pop();
  return counter;
}

function isSameSequence(left: Sequence, right: Sequence): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) {
    if (!isSameItem(itemAt(left, index), itemAt(right, index))) return false;
  }
  return true;
}

/** True only where no expression can tell the two apart. */
function isSameItem(left: Item, right: Item): boolean {
  if (typeof left !== "object" || typeof right !== "object" || left === right) return left === right;
  if (isNode(left) && isNode(right)) return isSameNode(left, right);
  return (
    "type" in left && "type" in right && left.kind !== "qname" && left.type === right.type && `${left}` === `${right}`
  );
}
