import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { unifiedDiff } from "../../dist/compiler/diff/unified-diff.js";

const linesOf = (text) => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** Does what `patch` does, and insists on every line number and line of context. */
function applied(before, diff) {
  const old = linesOf(before);
  const result = [];
  let at = 0;
  for (const line of linesOf(diff.replaceAll("\n\\ No newline at end of file\n", "\0\n")).slice(2)) {
    const [, start, count] = /^@@ -(\d+)(?:,(\d+))?/.exec(line) ?? [];
    const content = line.slice(1).replace("\0\n", "");
    if (start !== undefined) while (at < start - (count === "0" ? 0 : 1)) result.push(old[at++]);
    else if (line[0] !== "+") assert.is(old[at++], content);
    if (line[0] === " " || line[0] === "+") result.push(content);
  }
  return [...result, ...old.slice(at)].join("");
}

function longestCommon(left, right) {
  let row = new Array(right.length + 1).fill(0);
  for (const line of left) {
    const next = [0];
    for (const [index, other] of right.entries()) {
      next.push(line === other ? row[index] + 1 : Math.max(row[index + 1], next[index]));
    }
    row = next;
  }
  return row.at(-1);
}

test("a diff is written as diff -u writes it", () => {
  const before = "1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11\n12";
  const hunks =
    "@@ -1,4 +1,3 @@\n-1\n 2\n 3\n 4\n@@ -9,4 +8,4 @@\n 9\n 10\n 11\n-12\n\\ No newline at end of file\n+x\n";
  assert.is(unifiedDiff("a", before, before.slice(2).replace("12", "x\n")), `--- a\n+++ a\n${hunks}`);
  assert.is(unifiedDiff("a", before, before), "");
});

test("a diff turns one text into the other, with as few lines as can be", () => {
  const texts = fc.string({ unit: fc.constantFrom("a\n", "b\n", "c\n", "\n", "d"), maxLength: 40, size: "max" });
  const property = fc.property(texts, texts, (before, after) => {
    const diff = unifiedDiff("a", before, after);
    assert.is(applied(before, diff), after);
    const removed = linesOf(diff)
      .slice(2)
      .filter((line) => line.startsWith("-"));
    assert.is(linesOf(before).length - removed.length, longestCommon(linesOf(before), linesOf(after)));
  });
  fc.assert(property, { numRuns: 1000, seed: 1 });
});

test("more changes than one search takes still give a right diff", () => {
  const textBy = (step) => Array.from({ length: 6000 }, (_, index) => `${(index * step) % 101}\n`).join("");
  assert.is(applied(textBy(3), unifiedDiff("a", textBy(3), textBy(7))), textBy(7));
});

test.run();
