import { test } from "uvu";
import { gives, raises } from "../support/query.js";

test("members are sequences", () => {
  gives("array:size([(), (1, 2)]), array:size(array { (), (1, 2, 3) }), [(), (1, 2)](2), [(), 4]?*", [2, 3, 1, 2, 4]);
  gives("array:flatten(([1, [2, [(3, 4)]]], 5)), array:head([(1, 2), 3])", [1, 2, 3, 4, 5, 1, 2]);
});

test("updates", () => {
  gives("array:put([1, 2], 2, 9), array:insert-before([1, 2], 3, 9), array:insert-before([1, 2], 1, 9)", [
    [1, 9],
    [1, 2, 9],
    [9, 1, 2],
  ]);
  gives("array:remove([1, 2, 3], (3, 1)), array:reverse([1, 2]), array:join(([1], [], [2, 3]))", [
    [2],
    [2, 1],
    [1, 2, 3],
  ]);
  gives("array:subarray([1, 2, 3], 2), array:subarray([1, 2, 3], 4, 0), array:tail([1])", [[2, 3], [], []]);
});

test("arrays that share members stay apart", () => {
  gives("let $a := array:append([1], 2) return (array:append($a, 3), array:append($a, 4), $a)", [
    [1, 2, 3],
    [1, 2, 4],
    [1, 2],
  ]);
  gives(
    "array:append(array:tail(.), 9), .",
    [
      [2, 9],
      [1, 2],
    ],
    { input: [1, 2] },
  );
  gives("array:size(fold-left(1 to 100000, [], array:append#2))", [100000]);
});

test("positions are checked", () => {
  for (const query of [
    "[1](0)",
    "[1]?2",
    "array:head([])",
    "array:tail([])",
    "array:subarray([1], 1, 2)",
    "array:remove([1], 2)",
  ]) {
    raises(query, "FOAY0001");
  }
  raises("array:subarray([1], 1, -1)", "FOAY0002");
  raises("[1]?a", "XPTY0004");
  gives("[7, 8]?(<a>2</a>)", [8]);
});

test.run();
