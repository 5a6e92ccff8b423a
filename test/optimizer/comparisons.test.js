import { test } from "uvu";
import * as assert from "uvu/assert";
import { keeps, PROLOG, planOf, rewrites } from "./plan.js";

test("a comparison with a constant is specialised, on either side", () => {
  const by = "compare-to-constant";
  rewrites("3 > $n", { by, to: "CompareToIntegerConstant lt 3", gives: [true] });
  rewrites("<a>1.{$n}</a> = 1", { by, gives: [false] });
  rewrites("$s = ('a', 'b')", { by, to: "CompareToStringConstant eq set", gives: [true] });
  keeps("$n lt 2.5", { from: by, gives: [true] });
  keeps("$n[. lt $n] eq 2", { from: by, gives: [] });
});

test("a general comparison is specialised by cardinality", () => {
  rewrites("$n[. lt $n] = $n", { by: "one-to-one", to: "GeneralComparison one-to-one", gives: [false] });
  rewrites("$n < //@total", { by: "many-to-one", to: "GeneralComparison many-to-one >", gives: [true] });
  keeps("//@by = //@id", { from: "many-to-one", gives: [true] });
  keeps("<a>2.0</a> = exactly-one(data($any))", { from: "one-to-one", gives: [true] });
  assert.match(planOf("//@by = //@id").tree, "GeneralComparison many-to-many");
});

test("a comparison with a range looks at its ends", () => {
  rewrites("//@total = 11 to $n * 10", { by: "range-test", to: "RangeTest", gives: [true] });
  rewrites("$n div 4e0 = 0 to $n", { by: "range-test", gives: [false] });
  rewrites("$any = 1 to 10000, $n div 4 = 0 to $n, $s = 3 to $n", {
    by: "range-test",
    without: "Range ",
    gives: [true, false, false],
  });
  keeps("$n != 1 to $n", { from: "range-test", gives: [true] });
});

test("tests of one value against strings become a set", () => {
  rewrites("$s = 'a' or $s = 'b'", { by: "merge-string-constants", to: '$s = ("a", "b")', gives: [true] });
  keeps("$s != 'a' or $s != 'b'", { from: "merge-string-constants", gives: [true] });
});

test("a count is taken only as far as the comparison needs", () => {
  const by = "count-to-exists";
  rewrites("count(//line) gt 0", { by, to: "exists(/descendant::line)", gives: [true] });
  rewrites("count(//line) le 4", { by, to: "empty((/descendant::line)[5])", gives: [false] });
  rewrites("count(//line) = 5, count(//line) != 4", { by, to: "Slice", gives: [true, true] });
  keeps("count(//line) gt $n", { from: by, gives: [true] });
});

test("generated ids compare as their nodes do", () => {
  rewrites("generate-id(/a[1]) = generate-id(/b[1]), generate-id(/*[1]) = generate-id(/b[1])", {
    by: "generated-ids",
    to: "IdentityComparison",
    gives: [true, false],
  });
  keeps("generate-id(/*[1]) lt generate-id(/*[1])", { from: "generated-ids", gives: [false] });
});

test("a switch on constants is one choice", () => {
  const onText = "switch ($s) case 'a' return 1 case 'b' case 'c' return 2 case 'b' return 3 default return 4";
  rewrites(onText, { by: "case-to-constant", without: "EquivalenceComparison", gives: [2] });
  rewrites(onText, { by: "constant-switch", to: "ConstantSwitch", gives: [2] });
  rewrites("if ($n = 1) then 'a' else if ($n = 2 or $n = 3) then 'b' else 'c'", {
    by: "constant-switch",
    gives: ["b"],
  });
  const onDoubles = "switch ($n * 1e0) case 1 return 1 case 2 return 2 case 3 return 3 default return 4";
  keeps(onDoubles, { from: "case-to-constant", gives: [2] });
  keeps(onDoubles, { from: "constant-switch", gives: [2] });
});

test("explain names calculators, lookups and cases with several values", () => {
  assert.match(planOf(`${PROLOG} $n + $n`).tree, "Calculator i+i");
  assert.match(planOf(`${PROLOG} map { $s: 1 }?b`).tree, "Lookup in a single map with a constant key");
  const several = `${PROLOG} switch ($any) case (1, 2) return 1 default return 0`;
  assert.match(planOf(several, { switchCaseSequences: true }).tree, "SwitchCaseComparison");
});

test.run();
