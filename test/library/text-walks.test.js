// The quick ways through a text agree with the plain ones.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { collapseWhitespace, splitOnWhitespace } from "../../dist/runtime/atomic/whitespace.js";
import { codePointLength, sliceCodePoints } from "../../dist/runtime/functions/code-points.js";
import { gives } from "../support/query.js";

const textsOf = (letters, lengths) => fc.array(fc.constantFrom(...letters), lengths).map((list) => list.join(""));

test("normalizing and splitting on white space", () => {
  const texts = textsOf(["a", "я", "b", " ", " ", "\n", "\t", "\r", "\xa0", "\x01"], { maxLength: 150, size: "max" });
  const property = fc.property(texts, fc.nat(20), (long, length) => {
    for (const text of [long, long.slice(0, length)]) {
      const words = text.match(/[^ \t\n\r]+/g) ?? [];
      assert.is(collapseWhitespace(text), words.join(" "));
      assert.equal(splitOnWhitespace(text), words);
    }
  });
  fc.assert(property, { numRuns: 1000, seed: 20 });
});

test("parts of parts of long texts are measured by code point", () => {
  const texts = textsOf(["a", "a", "я", "𠮷"], { minLength: 300, maxLength: 600 });
  const cuts = fc.array(fc.tuple(fc.integer({ min: -2, max: 30 }), fc.constantFrom(5, 280, 400, Infinity)));
  const property = fc.property(texts, cuts, (whole, bounds) => {
    let text = whole;
    for (const [start, end] of bounds) {
      const expected = [...text].slice(Math.max(start, 0), end);
      text = sliceCodePoints(text, start, end);
      assert.is(text, expected.join(""));
      assert.is(codePointLength(text), expected.length);
    }
  });
  fc.assert(property, { numRuns: 300, seed: 20 });
});

test("a separator that is plain text", () => {
  gives('tokenize(",a,,b,", ","), tokenize("", ",")', ["", "a", "", "b", ""]);
  gives('tokenize("a.b|c", "\\."), tokenize("a.b|c", ".|", "q"), tokenize("aXb", "x", "i")', [
    "a",
    "b|c",
    "a.b|c",
    "a",
    "b",
  ]);
  gives('tokenize("a\\.b", "\\\\."), tokenize("a1b", "\\d"), tokenize("aaa", "aa")', ["a", "b", "a", "b", "", "a"]);
});

test("long and short values are told apart alike", () => {
  const values = 'for $n in (1 to 40, 1 to 40) return substring("abcdefghijklmnopqrstuvwxyzäbcdefghijklmn", 1, $n)';
  gives(`count(distinct-values(${values}))`, [40]);
});

test("translating, before and after the first change", () => {
  const texts = '("no change at all", "𠮷 и ещё 𠮷, и 日本", "и", "aaaaaaaaaб")';
  gives(`${texts} ! translate(., "иб𠮷本,", "i😀b")`, ["no change at all", "b i ещё b i 日", "i", "aaaaaaaaa😀"]);
  gives('codepoints-to-string(reverse(string-to-codepoints("a𠮷я")))', ["я𠮷a"]);
});

test.run();
