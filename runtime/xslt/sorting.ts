import type { Atomic } from "../atomic/atomic.js";
import { boxDouble } from "../atomic/floating.js";
import { trimWhitespace } from "../atomic/whitespace.js";
import { numberOf } from "../cast/to-number.js";
import { absoluteCollationUri, isKnownCollation, resolveCollation } from "../compare/collation.js";
import { fail } from "../errors/errors.js";
import { atomicOrder } from "../flwor/atomic-order.js";
import { sortTuples, type TupleOrder } from "../flwor/sort-tuples.js";
import { atomizeSequence } from "../items/atomize.js";
import type { ArrayItem, Item } from "../items/item.js";
import type { DynamicContext } from "../run/context.js";

// The attributes of xsl:sort (XSLT 3.0 §13.1). The compiler calls the first three for those that are constant.

function oneOf<Word extends string>(
  text: string | undefined,
  name: string,
  ...words: readonly Word[]
): Word | undefined {
  if (text === undefined) return undefined;
  const word = words.find((candidate) => candidate === trimWhitespace(text));
  return word ?? fail("XTDE0030", `${name} must be ${words.join(" or ")}, not "${text}"`);
}

export function isDescending(order: string | undefined): boolean {
  return oneOf(order, "order", "ascending", "descending") === "descending";
}

/** A prefixed name is some other processor's type, and changes nothing here. */
export function sortDataType(type: string | undefined): "text" | "number" | undefined {
  return type !== undefined && /[:{]/.test(type) ? undefined : oneOf(type, "data-type", "text", "number");
}

/** An absolute URI, or `undefined` for the default collation. */
export function sortCollation(
  baseUri: string | undefined,
  uri: string | undefined,
  lang: string | undefined,
  caseOrder: string | undefined,
): string | undefined {
  if (uri !== undefined) return requireCollation(uri, baseUri, "XTDE1035");
  const language = trimWhitespace(lang ?? "");
  if (!/^([a-z]{1,8}(-[a-z\d]{1,8})*)?$/i.test(language)) fail("XTDE0030", `"${lang}" is not a language`);
  const first = oneOf(caseOrder, "case-order", "upper-first", "lower-first")?.replace("-first", "");
  if (language === "" && first === undefined) return undefined;
  return `http://www.w3.org/2013/collation/UCA?lang=${language || "en"}${first ? `;caseFirst=${first}` : ""}`;
}

export function requireCollation(uri: string, baseUri: string | undefined, code: string): string {
  const absolute = absoluteCollationUri(trimWhitespace(uri), baseUri);
  return isKnownCollation(absolute) ? absolute : fail(code, `the collation "${uri}" is not supported`);
}

/** One key of all the items, and their order by it. */
export interface KeyColumn {
  readonly keys: readonly (Atomic | undefined)[];
  readonly order: TupleOrder;
}

/** The members of `attributes` are order, data-type, collation, lang, case-order and the default collation. */
export function attributeTexts(attributes: ArrayItem): (string | undefined)[] {
  return Array.from({ length: attributes.size }, (_, index) =>
    atomizeSequence(attributes.member(index)).at(0)?.toString(),
  );
}

/** Each key is the one member of an array, since it may be empty. */
export function keyColumn(
  context: DynamicContext,
  baseUri: string | undefined,
  boxedKeys: readonly Item[],
  [order, dataType, uri, lang, caseOrder, usualCollation]: readonly (string | undefined)[],
  incomparableCode: string,
): KeyColumn {
  const type = sortDataType(dataType);
  const collation = resolveCollation(sortCollation(baseUri, uri, lang, caseOrder) ?? usualCollation);
  const keys = boxedKeys.map((boxed) => keyAs(type, atomizeSequence([boxed]).at(0)));
  return { keys, order: atomicOrder(keys, isDescending(order), false, collation, context, incomparableCode) };
}

/** For each key, a number that sorts as the key does. */
export function sortRanks(
  context: DynamicContext,
  baseUri: string | undefined,
  boxedKeys: readonly ArrayItem[],
  attributes: ArrayItem,
): number[] {
  const { keys, order: compare } = keyColumn(context, baseUri, boxedKeys, attributeTexts(attributes), "XTDE1030");
  const ranks = new Array<number>(keys.length).fill(0);
  sortTuples(keys.length, [compare]).forEach((index, place, indexes) => {
    const earlier = indexes[place - 1];
    ranks[index] = place > 0 && compare(earlier, index) === 0 ? ranks[earlier] : place;
  });
  return ranks;
}

function keyAs(type: "text" | "number" | undefined, key: Atomic | undefined): Atomic | undefined {
  if (type === "number") return boxDouble(numberOf(key));
  if (type === "text") return String(key ?? "");
  return typeof key === "object" && key.kind === "typedString" ? key.value : key;
}
