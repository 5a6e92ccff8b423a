import { test } from "uvu";
import * as assert from "uvu/assert";
import { explain } from "xqc";
import { gives, raises } from "../support/query.js";
import { keeps, PROLOG, planOf, rewrites } from "./plan.js";

test("a fold with a function written in the call is a loop", () => {
  const by = "fold-to-loop";
  const without = "InlineFunction";
  rewrites("fold-left(1 to $n + 1, 10, function($a, $x) { $a - $x })", { by, without, gives: [4] });
  rewrites("fold-right(1 to $n + 1, 10, function($x, $a) { $x - $a })", { by, without, gives: [-8] });
  rewrites("fold-left(//order, '', function($a, $o) { $a || $o/@id })", { by, without, gives: ["o1o2o3"] });
  rewrites("fold-right(//order/@id, '.', concat#2)", { by, without, gives: ["o1o2o3."] });
  rewrites("fold-left(//none, ($n, $s), function($a, $x) { error() })", { by, gives: [2, "b"] });
  keeps("fold-left(1 to $n, 0, (concat#2, math:pow#2)[$n - 1])", { from: by, gives: ["012"] });
  raises(`${PROLOG} fold-left(1 to $n, 0, function($a as xs:integer, $x) { $a + 0.5 })`, "XPTY0004");
  raises(`${PROLOG} fold-left(1 to $n, 0, function($a) { $a })`, "XPTY0004");
});

test("an accumulator has the narrowest type that every step keeps", () => {
  const typeOf = (query) => /Fold .* : (.*)/.exec(planOf(PROLOG + query).tree)[1];
  assert.is(typeOf("fold-left(1 to $n, 1, function($a, $x) { $a * $x })"), "xs:integer");
  assert.is(typeOf("fold-left(1 to $n, (), function($a, $x) { $a, string($x) })"), "xs:string*");
  gives(`${PROLOG} string(fold-left(1 to $n * 15, 1, function($a, $x) { $a * $x }))`, [
    "265252859812191058636308480000000",
  ]);
  const changing = `function($a, $x) {
    typeswitch ($a) case xs:integer return 0.5 case xs:decimal return 1e0 case xs:double return "s"
    case xs:string return [$x] case array(*) return (<a/>, <b/>) default return count($a)
  }`;
  gives(`${PROLOG} fold-left(1 to $n * 3, 0, ${changing})`, [2]);
  gives(`${PROLOG} fold-left(1 to $n * 3, 7, function($a, $x) { [$a] })?1?1?1?1?1?1`, [7]);
});

test("a closure made in a fold keeps the values of its turn", () => {
  gives(
    `${PROLOG} fold-left(1 to $n + 1, (), function($a, $x) { $a, function() { count($a) * 10 + $x } }) ! .()`,
    [1, 12, 23],
  );
});

test("deeply nested folds are typed without guessing at every level", () => {
  let query = "$a0 + 1";
  for (let level = 0; level < 25; level++) {
    query = `fold-left(1 to $n - 1, ${level === 24 ? "()" : `($a${level + 1}, 0)[1]`}, function($a${level}, $x) { ${query} })`;
  }
  gives(PROLOG + query, [1]);
});

test("a fold's nodes are followed round the loop when the input is projected", () => {
  assert.match(explain("fold-left(//a, 0, function($sum, $a) { $sum + $a/@n })"), /It keeps:\n {4}\/\/a\/@n$/m);
  assert.match(explain("fold-left(1 to 9, /r, function($node, $i) { $node/* })"), /It keeps:\n {4}\/r, whole$/m);
});

test("sort by one key of a known type is order by", () => {
  const by = "sort-to-order-by";
  const without = "InlineFunction";
  rewrites("sort(//order, (), function($o) { $o/@by }) ! string(@id)", { by, without, gives: ["o2", "o1", "o3"] });
  rewrites("sort(//customer, (), function($c) { $c/@limit }) ! string(@limit)", { by, gives: ["15", "40", "5"] });
  const key = "switch ($i) case 1 return 1e0 case 2 return xs:double('NaN') case 3 return -1e0 default return ()";
  rewrites(`sort(1 to $n * 2, (), function($i) { ${key} })`, { by, gives: [4, 2, 3, 1] });
  const blind = "'http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive'";
  rewrites(`sort(('C', $s, 'a'), ${blind}, function($t) { $t })`, { by, gives: ["a", "b", "C"] });
  keeps("sort(1 to $n + 1, (), function($i) { $i mod 2, -$i })", { from: by, gives: [2, 3, 1] });
  keeps("sort(($any, 1), (), function($i) { $i })", { from: by, gives: [1, 2] });
  raises(`${PROLOG} sort(($n, $s), (), function($i) { $i })`, "XPTY0004");
});

test("a small function in a variable is put in the place of its calls", () => {
  const square = "let $f := function($x) { $x * $x } return";
  rewrites(`${square} (1 to $n) ! $f($f(.))`, { by: "copy-function", without: "InlineFunction", gives: [1, 16] });
  rewrites(`${square} $f($n)`, { by: "inline-dynamic-call", without: "DynamicCall", gives: [4] });
  rewrites("let $f := function() { <a/> } return $f() is $f()", { by: "copy-function", gives: [false] });
  gives(`${PROLOG} let $f := function($x) { $n idiv $x } return (0, 1) ! (try { $f(.) } catch * { -1 })`, [-1, 2]);
  raises(`${PROLOG} ${square} $f($n, $n)`, "XPTY0004");
  raises(`${PROLOG} let $f := function($x as xs:string) { $x } return (1 to $n) ! $f(.)`, "XPTY0004");
  keeps("let $f := function($f, $i) { if ($i le 0) then 0 else $i + $f($f, $i - 1) } return $f($f, $n)", {
    from: "copy-function",
    gives: [3],
  });
});

test.run();
