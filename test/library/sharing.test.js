// Maps, arrays and sequences share storage between versions. Each version is checked against a plain copy.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { boxUntyped } from "../../dist/runtime/atomic/typed-string.js";
import { arrayOfItems, copyMembers } from "../../dist/runtime/items/array.js";
import { appendMember, putMember, sliceArray } from "../../dist/runtime/items/array-update.js";
import { createMap } from "../../dist/runtime/items/map.js";
import { putEntry, removeEntry } from "../../dist/runtime/items/maps/update.js";
import { concatSequences, sliceSequence } from "../../dist/runtime/items/views.js";

/** Mostly the newest version, as in a fold, and now and then an older one. */
const age = fc.oneof({ weight: 150, arbitrary: fc.constant(0) }, { weight: 1, arbitrary: fc.nat(40) });

function pick(versions, stepsBack) {
  return versions[Math.max(0, versions.length - 1 - stepsBack)];
}

/** The last two have one hash. */
const KEYS = [...Array(150).keys(), "a", "b", 2 ** 40, true, "costarring", "liquid"];

function checkMap({ map, model }) {
  assert.is(map.size, model.size);
  for (const key of KEYS) assert.is(map.lookup(key), model.get(key));
  assert.is(map.keys().join(), [...model.keys()].join());
  assert.is(map.values().join(), [...model.values()].join());
}

test("every version of a map keeps its entries and their order", () => {
  const step = fc.record({ age, key: fc.constantFrom(...KEYS), chance: fc.nat(99), isRead: fc.nat(99) });
  const property = fc.property(
    fc.constantFrom(0, 12, 150),
    fc.constantFrom(0, 30, 100),
    fc.array(step, { minLength: 400, maxLength: 400 }),
    (initialSize, removalRate, steps) => {
      const keys = KEYS.slice(0, initialSize);
      const versions = [{ map: createMap(keys, keys), model: new Map(keys.map((key) => [key, key])) }];
      for (const [value, { age, key, chance, isRead }] of steps.entries()) {
        const source = pick(versions, age);
        const model = new Map(source.model);
        const removes = chance < removalRate;
        if (removes) model.delete(key);
        else model.set(key, value);
        versions.push({ map: removes ? removeEntry(source.map, key) : putEntry(source.map, key, value), model });
        if (isRead === 50) checkMap(source);
      }
      versions.forEach(checkMap);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("integer keys are found and listed, however dense they are and in whatever order they come", () => {
  const orders = [(n) => n, (n) => (n * 7919) % 5003, (n) => n * 1000, (n) => 5000 - 2 * n, (n) => n / 2];
  for (const keyAt of orders) {
    const keys = Array.from({ length: 5000 }, (_, index) => (index % 100 === 0 ? `s${index}` : keyAt(index)));
    const versions = [createMap([], [])];
    for (const [index, key] of keys.entries()) {
      versions.push(putEntry(versions.at(-1), key, index));
      if (index === 300) assert.equal(versions.at(-1).keys(), keys.slice(0, 301));
    }
    const overwritten = keys.reduce((map, key) => putEntry(map, key, "new"), versions.at(-1));
    assert.equal(overwritten.keys(), keys);
    assert.is(overwritten.lookup(5004), undefined);
    for (const size of [100, 3000, 5000]) {
      const expected = keys.map((_, index) => (index < size ? index : undefined));
      assert.equal(
        keys.map((key) => versions[size].lookup(key)),
        expected,
      );
    }
  }
});

test("every version of a map keeps the types of its keys", () => {
  const keys = KEYS.slice(0, 20);
  const versions = [createMap(keys, keys)];
  const written = ["k", boxUntyped("k"), boxUntyped("k"), "k", "k", boxUntyped("k")];
  for (const key of written) versions.push(putEntry(versions.at(-1), key, 0));
  for (const [index, key] of written.entries()) assert.is(versions[index + 1].keys().at(-1), key);
});

test("every version of an array keeps its members", () => {
  const step = fc.record({ age, action: fc.constantFrom("append", "put", "slice"), amount: fc.nat(139) });
  const property = fc.property(fc.array(step, { minLength: 100, maxLength: 100 }), (steps) => {
    const initial = [...Array(140).keys()];
    const versions = [{ array: arrayOfItems(initial), model: initial }];
    for (const [number, { age, action, amount }] of steps.entries()) {
      const { array, model } = pick(versions, age);
      if (action === "append") {
        versions.push({ array: appendMember(array, -number), model: [...model, -number] });
      } else if (action === "put") {
        const index = amount % model.length;
        versions.push({ array: putMember(array, index, -number), model: model.with(index, -number) });
      } else {
        const [start, end] = amount % 2 === 0 ? [1, model.length] : [0, model.length - 1];
        versions.push({ array: sliceArray(array, start, end), model: model.slice(start, end) });
      }
    }
    for (const { array, model } of versions) assert.is(copyMembers(array).join(), model.join());
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("every version of a sequence keeps its items", () => {
  const step = fc.record({ age, action: fc.constantFrom("append", "prepend", "slice"), amount: fc.nat(6) });
  const property = fc.property(fc.array(step, { minLength: 200, maxLength: 200 }), (steps) => {
    const versions = [{ sequence: [], model: [] }];
    for (const [number, { age, action, amount }] of steps.entries()) {
      const { sequence, model } = pick(versions, age);
      const added = Array.from({ length: amount }, (_, index) => number * 10 + index);
      if (action === "append") {
        versions.push({ sequence: concatSequences(sequence, added), model: [...model, ...added] });
      } else if (action === "prepend") {
        versions.push({ sequence: concatSequences(added, sequence), model: [...added, ...model] });
      } else {
        const [start, end] = [amount % 3, Math.max(0, model.length - (amount % 2))];
        versions.push({ sequence: sliceSequence(sequence, start, end), model: model.slice(start, end) });
      }
    }
    for (const { sequence, model } of versions) assert.is([...sequence].join(), model.join());
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test.run();
