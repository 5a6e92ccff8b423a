import { test } from "uvu";
import { gives, raises } from "../support/query.js";

test("over sequences", () => {
  gives(
    "for-each(1 to 2, function($x) { $x, -$x }), filter(1 to 4, function($x) { $x mod 2 = 0 })",
    [1, -1, 2, -2, 2, 4],
  );
  gives("fold-left(1 to 3, '0', concat#2), fold-right(1 to 3, '0', concat#2)", ["0123", "1230"]);
  gives("for-each-pair(1 to 3, ('a', 'b'), concat#2), for-each((2, 1), ['x', 'y'])", ["1a", "2b", "y", "x"]);
  raises("filter(1 to 2, function($x) { $x })", "XPTY0004");
});

test("over arrays", () => {
  gives("array:for-each([(1, 2), ()], count#1), array:filter([1, (), 2], exists#1)", [
    [2, 0],
    [1, 2],
  ]);
  gives("array:fold-left([1, 2], '0', concat#2), array:fold-right([1, 2], '0', concat#2)", ["012", "120"]);
  gives("array:for-each-pair([1, 2], ['a'], concat#2)", [["1a"]]);
});

test("function items", () => {
  gives("string(function-name(count#1)), function-name(substring(?, 2)), function-arity(map {})", ["fn:count", 1]);
  gives("apply(substring#3, ['planet', 2, 3]), substring(?, 2, ?)('planet', 1)", ["lan", "l"]);
  raises("apply(count#1, [1, 2])", "FOAP0001");
});

test("sorting is stable, and compares keys as sequences", () => {
  gives("sort((3, 1.5, xs:double('NaN'), 2e0))", [Number.NaN, 1.5, 2, 3]);
  gives("sort(('bb', 'c', 'aa', 'd'), (), string-length#1)", ["c", "d", "bb", "aa"]);
  gives("array:sort([(1, 2), 1, (), (0, 5)])", [[null, [0, 5], 1, [1, 2]]]);
  raises("sort((1, 'a'))", "XPTY0004");
});

test("a typed accumulator is checked only where it grows", () => {
  const accumulators = [
    ["map {}", "map(xs:integer, xs:integer)", "map:put($all, $x, $x)", "map:size"],
    ["[]", "array(xs:integer)", "array:append($all, $x)", "array:size"],
    ["()", "xs:integer*", "($all, $x)", "count"],
  ];
  for (const [zero, type, step, measure] of accumulators) {
    const fold = (input) => `${measure}(fold-left(${input}, ${zero}, function($all as ${type}, $x) { ${step} }))`;
    gives(fold("1 to 20000"), [20000]);
    raises(fold("(1 to 300, 'x', 0)"), "XPTY0004");
  }
});

test("random numbers follow from the seed", () => {
  gives("random-number-generator(7)?next()?number = random-number-generator(7)?next()?number", [true]);
  gives("random-number-generator()?number = random-number-generator()?number", [true]);
  gives("random-number-generator(7) ! (?number != ?next()?number and ?number >= 0 and ?number < 1)", [true]);
  gives("sort(random-number-generator('s')?permute(1 to 4))", [1, 2, 3, 4]);
});

test.run();
