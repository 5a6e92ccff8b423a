import { test } from "uvu";
import * as assert from "uvu/assert";
import { RUNAWAY_QUERIES } from "./runaway-queries.js";
import { inSmallHeap } from "./small-heap.js";

/** Runs the queries one after another, and names those that do not end in XPDY0130 or that spoil the next call. */
function findUnstopped({ prepare, interpret }, { queries, mode, limits }) {
  const load = mode === "interpreter" ? interpret : prepare;
  const options = { optimize: mode !== "unoptimized", variables: { n: "xs:integer" } };
  const next = load("count(reverse(($n to 50000) ! map { 'a': . })[?a ge $n])", options);
  const isStopped = ([, query]) => {
    try {
      load(query, options).all(undefined, { variables: { n: 0 }, limits });
      return false;
    } catch (error) {
      return error.code === "XPDY0130" && next.first(undefined, { variables: { n: 1 } }) === 50000;
    }
  };
  return queries.filter((entry) => !isStopped(entry)).map(([name]) => name);
}

for (const mode of ["optimized", "unoptimized", "interpreter"]) {
  test(`lowered limits stop every runaway query: ${mode}`, () => {
    const limits = { sequenceLength: 50_000, stringLength: 2_000_000, heapShare: 0.05 };
    assert.equal(inSmallHeap(findUnstopped, { queries: Object.entries(RUNAWAY_QUERIES), mode, limits }), []);
  });
}

test("the default limits stop runaway queries before a 512 MB heap is full", () => {
  const names = ["a range as the result", "stored long strings", "stored arrays", "a doubling string", "a growing map"];
  const queries = names.map((name) => [name, RUNAWAY_QUERIES[name]]);
  assert.equal(inSmallHeap(findUnstopped, { queries, mode: "optimized" }), []);
});

test("each limit is adjustable, and its error names it", () => {
  const messages = inSmallHeap(({ prepare }) => {
    const messageOf = (query, limits, method = "all") => {
      try {
        return prepare(query, { limits })[method](3000, { limits }).length;
      } catch (error) {
        return `${error.code} ${/limits\.\w+/.exec(error.message)}`;
      }
    };
    return [
      messageOf(`${"(".repeat(100_000)}1`),
      messageOf("(((1)))", { nesting: 2 }),
      messageOf("1 to .", { sequenceLength: 3000 }),
      messageOf("1 to .", { sequenceLength: 2999 }),
      messageOf("(1 to .) ! <a/>", { stringLength: 12_000 }, "serialize"),
      messageOf("(1 to .) ! <a/>", { stringLength: 11_999 }, "serialize"),
      messageOf("(1 to . * .) ! [.]", { heapShare: 0.01 }),
    ];
  });
  const past = (name) => `XPDY0130 limits.${name}`;
  const [nesting, sequence, string, heap] = ["nesting", "sequenceLength", "stringLength", "heapShare"].map(past);
  assert.equal(messages, [nesting, nesting, 3000, sequence, 12_000, string, heap]);
});

test.run();
