import { test } from "uvu";
import * as assert from "uvu/assert";
import { gives, raises } from "../support/query.js";

test("cardinality and truth", () => {
  gives("count((4, 5, 6)), exists(()), empty(()), not(0), boolean('x'), boolean(0.0)", [
    3,
    false,
    true,
    true,
    true,
    false,
  ]);
  gives("boolean((<a/>, 0)), boolean(xs:double('NaN')), boolean(xs:anyURI(''))", [true, false, false]);
  raises("boolean((1 to 3)[. > 1])", "FORG0006");
  raises("boolean(map {})", "FORG0006");
  raises("zero-or-one((1 to 3)[. > 1])", "FORG0003");
  raises("one-or-more((1 to 3)[. > 3])", "FORG0004");
  raises("exactly-one((1 to 3)[. > 1])", "FORG0005");
});

test("atomization and string values", () => {
  gives("data(([1, [2, 3]], <a>x</a>))", [1, 2, 3, "x"]);
  gives("data(<!--c-->) instance of xs:string", [true]);
  raises("data([map {}])", "FOTY0013");
  raises("string([1])", "FOTY0014");
});

test("slicing rounds its positions and tolerates any", () => {
  gives("subsequence(10 to 15, 1.5, 2.5)", [11, 12, 13]);
  gives("subsequence(10 to 12, -1, 3), subsequence(10 to 12, xs:double('-INF'))", [10, 10, 11, 12]);
  gives("subsequence(10 to 12, xs:double('-INF'), xs:double('INF')), subsequence(10 to 12, xs:double('NaN'))", []);
  gives("head(()), head(7 to 9), tail(7 to 9), reverse(1 to 3)", [7, 8, 9, 3, 2, 1]);
  gives(
    "insert-before((1, 2), 0, 9), insert-before((1, 2), 2, 9), insert-before((1, 2), 7, 9)",
    [9, 1, 2, 1, 9, 2, 1, 2, 9],
  );
  gives("remove((1, 2, 3), 2), remove((1, 2), 0), remove((1, 2), 3)", [1, 3, 1, 2, 1, 2]);
});

test("a range is not stored", () => {
  gives("count(tail(reverse(1 to 4000000000)))", [3999999999]);
  gives("subsequence(1 to 4000000000, 3999999999)", [3999999999, 4000000000]);
  gives(
    "let $all := (-1, 1 to 4000000000, -2) return (count($all), subsequence($all, 4000000001))",
    [4000000002, 4000000000, -2],
  );
  gives("reverse(9007199254740991 to 9007199254740992)", [9007199254740992n, 9007199254740991]);
});

test("recursion that appends, prepends or takes the tail is linear", () => {
  gives("count(fold-left(1 to 100000, (), function($all, $x) { $all, $x }))", [100000]);
  gives("head(fold-left(1 to 100000, (), function($all, $x) { $x, $all }))", [100000]);
  gives("fold-left(1 to 99999, (1 to 100000) ! (. * 2), function($rest, $x) { tail($rest) })", [200000]);
});

test("a stored sequence respects the limit", () => {
  const setting = { limits: { sequenceLength: 100 }, variables: { n: 8 }, declared: { n: "xs:integer" } };
  raises("count(fold-left(1 to $n, 1, function($all, $x) { $all, $all }))", "XPDY0130", setting);
});

test("error carries its name, description and value", () => {
  raises("error()", "FOER0000");
  raises("error(QName('urn:shop', 's:sold-out'), 'none left')", "sold-out", { message: /none left/ });
  gives("try { error(QName('urn:shop', 'e'), 'why', (1, 2)) } catch * { $err:description, $err:value }", ["why", 1, 2]);
});

test("trace reports to the host and returns its input", () => {
  const seen = [];
  gives("trace((1, 'a'), 'here')", [1, "a"], { trace: (value, label) => seen.push(`${label} ${value}`) });
  assert.equal(seen, ["here 1,a", "here 1,a", "here 1,a"]);
});

test.run();
