import { test } from "uvu";
import * as assert from "uvu/assert";
import { interpret } from "xqc";
import { gives, raises, thrownBy } from "../support/query.js";

const COUNT = 5000;
const terms = (term, separator) => Array.from({ length: COUNT }, (_, index) => term(index)).join(separator);
const withN = { declared: { n: "xs:integer" }, variables: { n: COUNT - 1 } };

test("thousands of terms in a list", () => {
  gives(`count((${terms((index) => `$n + ${index}`, ", ")}))`, [COUNT], withN);
  gives(
    terms((index) => `$n = ${index}`, " or "),
    [true],
    withN,
  );
  gives(`string-length(${terms(() => "$n", " || ")})`, [4 * COUNT], withN);
  gives(`count(${terms((index) => `r/e${index}`, " | ")})`, [2], { xml: "<r><e7/><x/><e1999/></r>" });
});

test("thousands of left-associative operators", () => {
  gives(
    terms(() => "$n", " + "),
    [COUNT * (COUNT - 1)],
    withN,
  );
  gives(`$n ${terms(() => "=> abs()", " ")}`, [COUNT - 1], withN);
  gives(`${"-".repeat(COUNT + 1)}$n`, [1 - COUNT], withN);
});

test("thousands of branches", () => {
  gives(`${terms((index) => `if ($n = ${index}) then ${-index}`, " else ")} else 0`, [1 - COUNT], withN);
  gives(`switch ($n) ${terms((index) => `case ${index} return ${-index}`, " ")} default return 0`, [1 - COUNT], withN);
});

test("thousands of let expressions, each in the one before", () => {
  gives(`${terms(() => "let $n := $n - 1 return", " ")} $n`, [-1], withN);
});

test("a switch on many strings", () => {
  const cases = Array.from({ length: 40 }, (_, index) => `case "k${index}" case "k${index + 1}" return ${index}`);
  const query = `for $key in ("k0", "k1", "k40", "other") return switch ($key) ${cases.join(" ")} default return -1`;
  gives(query, [0, 0, 39, -1]);
});

test("hundreds of untyped functions that call one another", () => {
  const functions = Array.from(
    { length: 250 },
    (_, index) => `declare function local:f${index}($state) {
      if ($state[$left] eq 0) then $state[2] else local:f${(index + 1) % 250}(($state[$left] - 1, $state[2] * 2))
    };`,
  );
  gives(`declare variable $left := 1; ${functions.join("")} string(local:f0((300, 1)))`, [String(2n ** 300n)]);
});

test("nesting has a limit, which can be changed", () => {
  const nested = (open, close, depth) => `${open.repeat(depth)}1${close.repeat(depth)}`;
  gives(nested("abs(", ")", 300), [1]);
  for (const [open, close] of [
    ["(", ")"],
    ["<a>", "</a>"],
    ["a[", "]"],
    ["if (1) then ", " else 0"],
  ]) {
    raises(nested(open, close, 100_000), "XPDY0130", { message: /limits\.nesting/ });
  }
  raises(`1 instance of ${"array(".repeat(100_000)}`, "XPDY0130");
  assert.is(thrownBy(() => interpret(nested("(", ")", 20), { limits: { nesting: 10 } })).code, "XPDY0130");
});

test.run();
