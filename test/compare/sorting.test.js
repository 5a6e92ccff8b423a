// Long lists are sorted by ranks, which must give the order that comparing gives.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { resolveCollation } from "../../dist/runtime/compare/collation.js";
import { doubleOrder, stringOrder } from "../../dist/runtime/flwor/ordering.js";
import { sortTuples } from "../../dist/runtime/flwor/sort-tuples.js";

const COLLATIONS = [
  undefined,
  "http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive",
  "http://www.w3.org/2013/collation/UCA?lang=de;strength=primary",
].map((uri) => resolveCollation(uri));

function sortsAsItCompares(values, orderOf) {
  const lists = fc.array(fc.option(values, { nil: undefined }), { minLength: 64, maxLength: 200 });
  const property = fc.property(lists, fc.boolean(), fc.boolean(), (keys, descending, emptyGreatest) => {
    const [first, second] = [orderOf(keys, descending, emptyGreatest), (left, right) => (left % 3) - (right % 3)];
    const expected = [...keys.keys()].sort((left, right) => first(left, right) || second(left, right));
    assert.equal(sortTuples(keys.length, [first, second]), expected);
  });
  fc.assert(property, { numRuns: 150, seed: 20 });
}

test("numbers", () => {
  sortsAsItCompares(
    fc.oneof(fc.nat(5), fc.double(), fc.constantFrom(-0, Number.NaN, Infinity, -Infinity)),
    doubleOrder,
  );
});

test("texts, by each kind of collation", () => {
  const letters = fc.array(fc.constantFrom("a", "a", "A", "b", "~", "ä", "я", "\ue000", "𠮷", "😀"), { maxLength: 4 });
  for (const starts of [[""], ["common "], ["", "aaaa", "aaaaa", "aaaaaa", "яя", "aяя"]]) {
    const texts = fc.tuple(fc.constantFrom(...starts), letters).map((parts) => parts.flat().join(""));
    for (const collation of COLLATIONS) sortsAsItCompares(texts, (...args) => stringOrder(...args, collation));
  }
});

test.run();
