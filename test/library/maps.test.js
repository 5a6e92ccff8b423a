import { test } from "uvu";
import { gives, raises } from "../support/query.js";

function sameKey(left, right, expected) {
  const filler = "map:merge((100 to 120) ! map:entry(., 0))";
  gives(`(map {}, ${filler}) ! map:contains(map:put(., ${left}, 1), ${right})`, [expected, expected]);
}

test("keys are the same by value, and never by promotion", () => {
  sameKey("1", "1.0e0", true);
  sameKey("0.5", "xs:float(0.5)", true);
  sameKey("0.1", "0.1e0", false);
  sameKey("9007199254740992", "9007199254740992e0", true);
  sameKey("9007199254740993", "9007199254740992e0", false);
  sameKey("xs:double('NaN')", "xs:float('NaN')", true);
  sameKey("0", "-0e0", true);
  sameKey("'a'", "xs:anyURI('a')", true);
  sameKey("'1'", "1", false);
  sameKey("xs:time('10:00:00Z')", "xs:time('11:00:00+01:00')", true);
  sameKey("xs:time('10:00:00Z')", "xs:time('10:00:00')", false);
  sameKey("xs:yearMonthDuration('P0M')", "xs:dayTimeDuration('PT0S')", true);
  sameKey("QName('urn:a', 'p:x')", "QName('urn:a', 'q:x')", true);
  raises("map { 1: 'a', 1.0: 'b' }", "XQDY0137");
});

test("an update leaves the original as it was", () => {
  gives("let $m := map { 'a': 1, 'b': () } return (map:put($m, 'a', 2), map:remove($m, ('a', 'z')), $m)", [
    { a: 2, b: null },
    { b: null },
    { a: 1, b: null },
  ]);
});

test("the host's objects are maps like any other", () => {
  const input = { a: 1, b: 2 };
  gives("map:put(., 'c', 3) => map:remove('a'), map:size(.), ?constructor", [{ b: 2, c: 3 }, 2], { input });
});

test("merge follows the duplicates option, whichever map is larger", () => {
  for (const size of [1, 200]) {
    const maps = `(map { 1: 'x' }, map:merge((1 to ${size}) ! map:entry(., 'y')))`;
    gives(`map:merge(${maps})?1, ('use-last', 'combine') ! map:merge(${maps}, map { 'duplicates': . })?1`, [
      "x",
      "y",
      "x",
      "y",
    ]);
    raises(`map:merge(${maps}, map { 'duplicates': 'reject' })`, "FOJS0003");
  }
  raises("map:merge((), map { 'duplicates': 'whatever' })", "FOJS0005");
});

test("keys, for-each and find", () => {
  gives("map:keys(map { 'b': 1, 'a': 2 }), map:for-each(map { 'k': (1, 2) }, function($k, $v) { $k, sum($v) })", [
    "b",
    "a",
    "k",
    3,
  ]);
  gives("map:find([map { 'k': 1, 'in': map { 'k': (2, 3) } }, 4], 'k')", [[1, [2, 3]]]);
});

test("growing a map, or branching from one, is not quadratic", () => {
  const big = "fold-left(1 to 50000, map {}, function($m, $i) { map:put($m, $i, $i) })";
  gives(`let $big := ${big} return sum((1 to 50000) ! map:size(map:put($big, -., 0)))`, [50000 * 50001]);
  gives("map:size(fold-left(1 to 50000, map {}, function($m, $i) { map:merge((map:entry($i, 0), $m)) }))", [50000]);
});

test.run();
