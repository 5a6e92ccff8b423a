import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { toArray } from "../../dist/runtime/items/sequence.js";
import { concatSequences, rangeSequence, sliceSequence } from "../../dist/runtime/items/views.js";
import { gives, raises } from "../support/query.js";

const numbers = (length, first = 0) => Array.from({ length }, (_, index) => first + index);

test("any slices and joins give what they give of arrays, and change no earlier sequence", () => {
  const step = fc.tuple(fc.boolean(), fc.nat(), fc.nat(), fc.nat());
  const property = fc.property(fc.array(step, { minLength: 30, maxLength: 60 }), (steps) => {
    const pairs = [1, 2, 30, 200].map((length) => [numbers(length, length * 1000), numbers(length, length * 1000)]);
    for (const [isJoin, first, second, third] of steps) {
      const [sequence, model] = pairs.at(-1 - (first % 3));
      const [other, otherModel] = pairs[second % pairs.length];
      const [start, end] = [second % 40, model.length - (third % 40)];
      if (!isJoin || model.length > 3000)
        pairs.push([sliceSequence(sequence, start, end), model.slice(start, Math.max(end, 0))]);
      else if (third % 2) pairs.push([concatSequences(sequence, other), [...model, ...otherModel]]);
      else pairs.push([concatSequences(other, sequence), [...otherModel, ...model]]);
    }
    for (const [sequence, model] of pairs) assert.is(toArray(sequence).join(), model.join());
  });
  fc.assert(property, { numRuns: 100, seed: 20 });
});

test("a rope stays balanced", () => {
  let sequence = numbers(20_000);
  for (let step = 0; step < 5000; step++) {
    const index = (step * 7919) % sequence.length;
    const front = concatSequences(sliceSequence(sequence, 0, index), [-1]);
    sequence = concatSequences(front, sliceSequence(sequence, index + 1, Infinity));
  }
  assert.is(toArray(sequence).filter((item) => item === -1).length, 5000);
  assert.ok(sequence.height < 16, `its height is ${sequence.height}`);
});

test("long ranges are not stored, however they are joined", () => {
  const range = rangeSequence(1, 1e12);
  assert.is(concatSequences(concatSequences(range, [0]), range).at(1e12 + 5), 5);
  const doubling = "fold-left(1 to 20, 1 to 1000000000000, function ($all, $_) { $all, $all })";
  raises(`count(${doubling})`, "XPDY0130");
});

test("a typed sequence is still checked after its head is replaced", () => {
  const replacing = `declare function local:f($s as xs:integer*, $new) {
    if (empty($new)) then sum($s) else local:f((head($new), tail($s)), tail($new))
  };`;
  gives(`${replacing} local:f((1 to 300) ! (. * 2), (5, 6, 7))`, [90305]);
  raises(`${replacing} local:f((1 to 300) ! (. * 2), (5, 6, "x", 7))`, "XPTY0004");
});

test.run();
