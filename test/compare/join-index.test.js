import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { boxUntyped } from "../../dist/runtime/atomic/typed-string.js";
import { castAtomic } from "../../dist/runtime/cast/cast.js";
import { resolveCollation } from "../../dist/runtime/compare/collation.js";
import { comparePair } from "../../dist/runtime/compare/general.js";
import { createJoinIndex } from "../../dist/runtime/compare/join-index.js";
import { compareSequences } from "../../dist/runtime/compare/sequences.js";
import { DynamicContext } from "../../dist/runtime/run/context.js";

const context = new DynamicContext(undefined, { timezone: 60 });
const typed = (type, ...texts) => texts.map((text) => castAtomic(text, type, []));

const NUMBERS = [
  ...typed("integer", "0", "1", "2", "16777217", "9007199254740992", "9007199254740993"),
  ...typed("byte", "1"),
  ...typed("decimal", "0.1", "1.0", "2.5", "9007199254740993.0"),
  ...typed("double", "-0", "0.1", "1", "NaN", "INF", "9007199254740992"),
  ...typed("float", "0.1", "1", "NaN", "16777216"),
  ...["1", " 1.0", "0.1", "NaN"].map(boxUntyped),
];
const TEXTS = ["a", "A", "", "1", "\u{1F600}", "\uFFFD", ...typed("anyURI", "a"), ...["a", " a", "B"].map(boxUntyped)];
const DURATIONS = [
  ...typed("dayTimeDuration", "PT0S", "PT24H", "P1D"),
  ...typed("yearMonthDuration", "P0M", "P1Y"),
  ...typed("duration", "P12M"),
  boxUntyped("P1D"),
];
const DATES = [...typed("date", "2024-01-01", "2024-01-01+01:00", "2024-01-01Z"), boxUntyped("2024-01-02")];
const ANYTHING = [...NUMBERS, ...TEXTS, ...DURATIONS, ...DATES, true, false, ...typed("QName", "a")];

const collations = fc.constantFrom(
  undefined,
  resolveCollation("http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive"),
  resolveCollation("http://www.w3.org/2013/collation/UCA?strength=primary"),
);

/** Lists of values, mostly of kinds that can be compared. */
const lists = fc
  .constantFrom(NUMBERS, TEXTS, DURATIONS, DATES, ANYTHING)
  .chain((pool) => fc.subarray(pool, { minLength: 1 }))
  .chain((values) => fc.array(fc.array(fc.constantFrom(...values), { maxLength: 7 }), { minLength: 2, maxLength: 8 }));

/** Probes of any type, and keys that are all untyped, as those of nodes are. */
const untypedKeys = fc.array(fc.constantFrom("1", "1.0", "a", " a", "", "P1D").map(boxUntyped), { maxLength: 3 });
const untypedLists = fc
  .tuple(
    fc.subarray(ANYTHING).chain((pool) => fc.shuffledSubarray(pool, { maxLength: Math.min(pool.length, 3) })),
    fc.array(untypedKeys),
  )
  .map(([probes, keys]) => [probes, ...keys]);

function outcomeOf(action) {
  try {
    return action();
  } catch (error) {
    return error.code ?? error;
  }
}

const SETTINGS = { numRuns: 3000, seed: 1, includeErrorInReport: true };

test("an index finds what a nested loop finds, and fails when it fails", () => {
  const operators = fc.constantFrom("eq", "lt", "le", "gt", "ge");
  const property = fc.property(
    operators,
    collations,
    fc.oneof(lists, untypedLists),
    (operator, collation, [probes, ...keys]) => {
      const index = createJoinIndex(operator, collation, [], context);
      for (const [item, itemKeys] of keys.entries()) {
        index.addItem(item);
        for (const key of itemKeys) index.addKey(key);
      }
      for (const some of [probes, ...probes.map((probe) => [probe])]) {
        const passes = (key) => some.some((probe) => comparePair(operator, key, probe, collation, [], context));
        const expected = outcomeOf(() => [...keys.keys()].filter((item) => keys[item].some(passes)));
        assert.equal(
          outcomeOf(() => index.probe(some)),
          expected,
        );
        if (Array.isArray(expected)) assert.is(index.count(some), expected.length);
      }
    },
  );
  fc.assert(property, SETTINGS);
});

test("two sequences compare as their pairs do, in order", () => {
  const operators = fc.constantFrom("eq", "ne", "lt", "le", "gt", "ge");
  const property = fc.property(operators, collations, lists, (operator, collation, [lefts, rights]) => {
    const passes = (left) => rights.some((right) => comparePair(operator, left, right, collation, [], context));
    const actual = outcomeOf(() => compareSequences(operator, lefts, rights, collation, [], context));
    assert.is(
      actual,
      outcomeOf(() => lefts.some(passes)),
    );
  });
  fc.assert(property, SETTINGS);
});

test.run();
