import type { Atomic } from "../atomic/atomic.js";
import { fail } from "../errors/errors.js";
import { sortTuples, type TupleOrder } from "../flwor/sort-tuples.js";
import { createArray } from "../items/array.js";
import type { ArrayItem, Item } from "../items/item.js";
import { firstItem, itemAt } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";
import { attributeTexts, keyColumn } from "./sorting.js";

interface Row {
  readonly source: number;
  readonly item: Item;
}

/**
 * xsl:merge. An input is `[source, sorts first, items, keys…]`, where each of its keys holds one array for each item.
 * `options` has, for each source and then each key, an array of the attributes that `keyColumn` takes. A group is
 * `[key, the items of each source…]`.
 */
export function mergeGroups(
  context: DynamicContext,
  baseUri: string | undefined,
  inputs: readonly ArrayItem[],
  options: readonly ArrayItem[],
  sourceCount: number,
): ArrayItem[] {
  const rows = inputs.flatMap((input) => {
    const source = Number(firstItem(input.member(0)));
    return Array.from(input.member(2), (item): Row => ({ source, item }));
  });
  const keyCount = options.length / sourceCount;
  const columns = options.slice(0, keyCount).map((_, key) => {
    const attributes = agreedAttributes(options.filter((__, index) => index % keyCount === key));
    const boxed = inputs.flatMap((input) => [...input.member(3 + key)]);
    return keyColumn(context, baseUri, boxed, attributes, "XTTE2230");
  });
  const orders = columns.map(({ order }) => order);
  const compare: TupleOrder = (left, right) => orders.reduce((found, order) => found || order(left, right), 0);
  requireSorted(inputs, compare);
  const groups: { readonly key: Atomic[]; readonly members: Item[][] }[] = [];
  sortTuples(rows.length, orders).forEach((row, place, sorted) => {
    if (place === 0 || compare(sorted[place - 1], row) !== 0) {
      const key = columns.flatMap(({ keys }) => keys[row] ?? []);
      groups.push({ key, members: Array.from({ length: sourceCount }, () => []) });
    }
    groups[groups.length - 1].members[rows[row].source].push(rows[row].item);
  });
  return groups.map(({ key, members }) => createArray([key, ...members]));
}

function agreedAttributes(ofSources: readonly ArrayItem[]): (string | undefined)[] {
  const [first, ...others] = ofSources.map(attributeTexts);
  const [order = "ascending", ...rest] = first;
  const isSame = ([otherOrder = "ascending", ...otherRest]: (string | undefined)[]): boolean =>
    otherOrder === order && otherRest.every((text, index) => text === rest[index]);
  if (!others.every(isSame)) fail("XTDE2210", "the sources of xsl:merge order their keys differently");
  return first;
}

function requireSorted(inputs: readonly ArrayItem[], compare: TupleOrder): void {
  let start = 0;
  for (const input of inputs) {
    const end = start + input.member(2).length;
    const sortsFirst = itemAt(input.member(1), 0) === true;
    for (let row = start + 1; row < end && !sortsFirst; row++) {
      if (compare(row - 1, row) > 0)
        fail("XTDE2220", `item ${row - start + 1} of an input of xsl:merge is out of order`);
    }
    start = end;
  }
}
