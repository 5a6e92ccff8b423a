import { test } from "uvu";
import { keeps, rewrites } from "./plan.js";

test("a path that is provably in order is not sorted", () => {
  rewrites("/shop/order/line/@n ! string()", {
    by: "drop-sort",
    without: "DocumentOrder",
    gives: ["1", "2", "4", "5"],
  });
  rewrites("let $o := /shop/order return ($o/@id, $o/@by) ! string()", {
    by: "drop-sort",
    without: "DocumentOrder",
    gives: ["o1", "o2", "o3", "c2", "c1", "c2"],
  });
  rewrites("//*/*/@n ! string()", { by: "drop-sort", to: "DocumentOrder", gives: ["1", "2", "3", "4", "5"] });
});

test("a consumer that cannot see the order needs no sort", () => {
  rewrites("count(//*/line)", { by: "ignore-order", without: "DocumentOrder", gives: [5] });
  rewrites("exists(//line/..)", { by: "ignore-order", without: "DocumentOrder", gives: [true] });
  keeps("count(//line/..)", { from: "ignore-order", gives: [3] });
  const made = "string-join((//c)[1]/ancestor-or-self::*/<n>{ name() }</n>)";
  keeps(made, { from: "ignore-order", on: "<a><b><c/></b></a>", gives: ["abc"] });
});

test("// is a descendant step unless the predicate is positional", () => {
  rewrites("count(//line[@n > 1])", { by: "descendant-step", to: "/descendant::line", gives: [4] });
  keeps("count(//line[1])", { from: "descendant-step", gives: [3] });
  keeps("count(//line[$any])", { from: "descendant-step", gives: [1] });
});

test("//a/b streams", () => {
  const on = '<a><a><b n="1"/></a><b n="2"/><c><b n="3"/></c></a>';
  rewrites("//a/b ! string(@n)", { by: "test-parents", without: "DocumentOrder", on, gives: ["1", "2"] });
  keeps("/a//a/b ! string(@n)", { from: "test-parents", on, gives: ["1"] });
});

test("a step from many origins starts only from those that matter", () => {
  const by = "fewer-origins";
  const numbers = (path) => `string-join(${path}/@n)`;
  rewrites(numbers("//*//line"), { by, to: "outermost", without: "DocumentOrder", gives: ["12345"] });
  rewrites(numbers("//line/following-sibling::*"), { by, gives: ["24"] });
  rewrites(numbers("/shop/order/line/preceding-sibling::*"), { by, gives: ["12"] });
  rewrites(numbers("//line[@n > 1]/following::line"), { by, gives: ["45"] });
  rewrites(numbers("//line/preceding::line"), { by, gives: ["1234"] });
  keeps(numbers("//line/following-sibling::*[1]"), { from: by, gives: ["24"] });
  keeps(numbers("(<a><b/><c n='1'/></a>, <a><b/><c n='2'/></a>)/b/following::*"), { from: by, gives: ["12"] });
});

test("a group keeps the order of its loop", () => {
  const query = "for $o in /shop/order group by $by := $o/@by return string-join($o/line/@n)";
  rewrites(query, { by: "drop-sort", without: "DocumentOrder", gives: ["124", "5"] });
});

test("a step that ignores its focus is evaluated once", () => {
  rewrites("let $c := //customer return count(//order/$c)", { by: "constant-step", gives: [3] });
  keeps("count(//order/<e/>)", { from: "constant-step", gives: [3] });
});

test("mapping each item to itself does nothing", () => {
  rewrites("for $i in 1 to $n return $i", { by: "identity-map", without: "SimpleMap", gives: [1, 2] });
  keeps("(1 to $n) ! (-.)", { from: "identity-map", gives: [-1, -2] });
});

test("an inner / is the outer one", () => {
  rewrites("count(//order[@by = /shop/customer[@limit > 10]/@id])", { by: "shared-root", to: "JoinIndex", gives: [1] });
  keeps("(document { <a/> }, document { <b/> }) ! name(/*)", { from: "shared-root", gives: ["a", "b"] });
  rewrites("(//customer | //order) ! count(/shop/order)", { by: "shared-root", gives: [3, 3, 3, 3, 3, 3] });
  keeps("(/shop | document { <b/> }/b) ! count(/shop) => sum()", { from: "shared-root", gives: [1] });
});

test("positions become slices", () => {
  const by = "position-to-slice";
  rewrites("(1 to 100)[. mod 2 = 0][$n]", { by, to: "Slice one item", gives: [4] });
  rewrites("string(/shop/order[last()]/@id)", { by, to: "LastItem", gives: ["o3"] });
  rewrites("(5 to 9)[last() - $n]", { by, without: "Filter", gives: [7] });
  rewrites("(5 to 9)[position() gt 1 and position() le $n + 1]", { by, without: "Filter", gives: [6, 7] });
  rewrites("(5 to 9)[position() = $n to 3]", { by, without: "Filter", gives: [6, 7] });
  rewrites("string(//line[@n = 3]/ancestor::*[position() = 2]/@id)", { by, to: "Slice", gives: ["o1"] });
  rewrites("//nothing[1 idiv ($n - 2)]", { by, gives: [] });
  keeps("(1, 5, $n + 1)[.]", { from: by, gives: [1, 3] });
});

test("a subscript of any numeric type looks at one item", () => {
  rewrites("(5 to 9)[$n div 2], (5 to 9)[$n div 4]", { by: "numeric-subscript", without: "Filter", gives: [5] });
  rewrites("for $p in (2e0, 2.5e0, 0e0 div 0, 1e300, xs:float(3), 4.0, -1) return (5 to 9)[$p]", {
    by: "numeric-subscript",
    gives: [6, 7, 8],
  });
  keeps("(2, 4, $n)[. div 2]", { from: "numeric-subscript", gives: [2, 4] });
});

test("a predicate of unknown type is classified once", () => {
  rewrites("(5 to 9)[$any]", { by: "run-time-predicate", without: "Filter", gives: [6] });
  keeps("($any, 'a', '')[.]", { from: "run-time-predicate", gives: ["a"] });
});

test("head and subsequence stop early", () => {
  rewrites("subsequence(//line, 2, 2) ! string(@n)", { by: "call-to-slice", to: "Slice", gives: ["2", "3"] });
  keeps("subsequence(//line, 1.5, 1) ! string(@n)", { from: "call-to-slice", gives: ["2"] });
});

test("a constant predicate is dropped", () => {
  rewrites("count(//order[1 lt 2])", { by: "constant-predicate", without: "Filter", gives: [3] });
  keeps("count(//order[1 lt $n])", { from: "constant-predicate", gives: [3] });
});

test("a cheap predicate goes first, unless it can fail", () => {
  rewrites("count(//order[.//line][@by = 'c2'])", { by: "cheap-predicate-first", gives: [1] });
  keeps("count(//*[.//nothing][@id > 1])", { from: "cheap-predicate-first", gives: [0] });
});

test("a union after // is a union of descendant steps", () => {
  const by = "descendant-step";
  const without = "descendant-or-self";
  rewrites("//(line[@n > 3] | customer[@limit = 5] | order) ! string((@n, @id))", {
    by,
    without,
    gives: ["c2", "o1", "4", "o2", "5", "o3"],
  });
  rewrites("count(//order//(line | *)[@n != 2])", { by, without, gives: [4] });
  rewrites("<r><a><b/></a></r>//(a | b | *) ! name()", { by, without, gives: ["a", "b"] });
  keeps("//(line[1] | order[1]) ! string((@n, @id))", { from: by, gives: ["o1", "1", "3", "5"] });
  keeps("count(//(descendant::line except line))", { from: by, gives: [5] });
});

test.run();
