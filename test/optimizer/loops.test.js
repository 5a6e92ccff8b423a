import { test } from "uvu";
import * as assert from "uvu/assert";
import { gives, raises } from "../support/query.js";
import { keeps, PROLOG, planOf, rewrites, SHOP } from "./plan.js";

test("an equality with a loop's value is a hash join", () => {
  const join = { by: "hash-join", to: "JoinIndex hash" };
  rewrites("for $c in //customer return count(/shop/order[@by = $c/@id])", { ...join, gives: [1, 2, 0] });
  rewrites("for $c in //customer, $o in //order where $c/@id eq $o/@by return string($o/@id)", {
    ...join,
    gives: ["o2", "o1", "o3"],
  });
  rewrites("//customer ! (some $o in //order satisfies $o/@by = @id)", { ...join, gives: [true, true, false] });
  rewrites("for $i in 1 to 3 return every $j in 2 to $n satisfies $i ne $j", { ...join, gives: [true, false, true] });
  keeps("count(//order[@by = $s])", { from: "hash-join", gives: [0] });
  keeps("for $i in 1 to $n return count(//order[@total * $i = 20])", { from: "hash-join", gives: [1, 1] });
});

test("a join keeps its source's order and repeats, and matches an item once", () => {
  gives("for $i in 1 to 2 return (3, 1, 2, 1, 4)[(. mod 2, . mod 2, 2) = ($i - 1, 1)]", [3, 1, 2, 1, 4, 3, 1, 1]);
});

test("a join converts and fails as a nested loop does", () => {
  const keys = "(<k>1</k>, <k>1.0</k>, <k>NaN</k>)";
  gives(`let $k := ${keys} for $p in (1, '1', <p>1.0</p>, xs:double('NaN')) return count($k[. = $p])`, [2, 1, 1, 0]);
  raises("let $k := (<k>1</k>, <k>x</k>) for $p in 1 to 2 return $k[. = $p]", "FORG0001");
  raises("for $p in (1, 'a') return (1, 2)[. = $p]", "XPTY0004");
  gives("for $i in 0 to 1 return //nothing[@n = 1 idiv $i]", [], { xml: SHOP });
});

test("a quantifier whose key fails after the first match does not fail", () => {
  const query = "let $k := (<k>1</k>, <k>2</k>, <k>x</k>) for $i in 1 to $n return some $e in $k satisfies $e = $i";
  rewrites(query, { by: "hash-join", gives: [true, true] });
});

test("a join does not overtake a condition that guards it", () => {
  const query = "for $p in ('x', '10') return count(//order[$p castable as xs:integer][@total = xs:integer($p)])";
  keeps(query, { from: "hash-join", gives: [0, 1] });
});

test("a join is indexed once for each turn of an outer loop, or for all calls of a function", () => {
  rewrites("for $o in //order, $i in 1 to $n return count($o/line[@n = $i])", {
    by: "hash-join",
    to: "lazy let $index",
    gives: [1, 1, 0, 0, 0, 0],
  });
  const recursive = `declare variable $lines := //line;
    declare function local:run($i) { $lines[@n = $i] ! (1 + local:run($i + 1), 0)[1] };
    local:run(1)`;
  assert.match(planOf(recursive).tree, /variable \$local:invariant\.\d+.*\n\s+JoinIndex/);
});

test("a join reaches into the step of a path, or a second for", () => {
  rewrites("for $c in //customer return /shop/order[@by = $c/@id][1]/string(@id)", {
    by: "hash-join",
    gives: ["o2", "o1"],
  });
  const query = "for $k in ('4', '5', $s), $o in //order, $l in $o/line where $l/@n = $k return $o/@id || $l/@n";
  rewrites(query, { by: "hash-join", gives: ["o14", "o25"] });
});

test("a sequence that every call passes is indexed once", () => {
  const declared = "declare function local:run($all, $i) { $all[@n = $i] ! (1 + local:run($all, $i + 1), 0)[1] };";
  rewrites(`${declared} local:run(//line, 1)`, { by: "constant-argument", to: "JoinIndex", gives: [4] });
  keeps(`${declared} local:run(//line, 5), local:run(//order, 1)`, { from: "constant-argument", gives: [0] });
});

test("an inequality with a loop's value is a sorted join", () => {
  rewrites("for $c in //customer return string-join(//order[@total < $c/@limit * 1]/@id)", {
    by: "sorted-join",
    to: "JoinIndex sorted <",
    gives: ["o1", "", "o1o2o3"],
  });
  keeps("for $c in //customer return count(//order[@by != $c/@id])", { from: "sorted-join", gives: [2, 1, 3] });
});

test("the side of a comparison that a loop does not change is indexed once", () => {
  rewrites("let $by := //order/@by return count(//customer[@id = $by])", { by: "probe-set", gives: [2] });
  rewrites("let $even := (1 to $n * 20) ! (. * 2) return count((1 to 100)[. = $even])", {
    by: "probe-set",
    gives: [40],
  });
  keeps("count(//order[line/@n = @total])", { from: "probe-set", gives: [0] });
});

test("what a loop does not change is lifted, lazily", () => {
  const by = "lift-invariant";
  rewrites("for $i in 1 to $n return $i + count(//line)", { by, to: "lazy let", gives: [6, 7] });
  rewrites("for $i in 3 to $n return $i + xs:integer($s)", { by, gives: [] });
  rewrites("for $i in 1 to $n return try { xs:integer($s) } catch * { $i }", { by, gives: [1, 2] });
  keeps("count(((1 to $n) ! <e/>)/.)", { from: by, gives: [2] });
  keeps("for $i in 1 to $n return some $v in ('1', '2', $s) ! xs:integer(.) satisfies $v * $i = 2", {
    from: by,
    gives: [true, true],
  });
});

test("shared work is done at once in an element's content, which is read whole, but not where a caller may stop", () => {
  const by = "share-subexpression";
  const parts = "//order ! (string(@id), sum(line/@n) + 1, sum(line/@n) + 2)";
  const texts = ["o1", 8, 9, "o2", 6, 7, "o3", 1, 2];
  rewrites(`count(<e>{ ${parts} }</e>/text()[. = "${texts.join(" ")}"])`, { by, without: "lazy let", gives: [1] });
  rewrites(parts, { by, to: "lazy let", gives: texts });
});

test("an invariant of a function is still caught by a try around the call", () => {
  const declared = "declare function local:f($i) { if ($i gt 0) then local:f($i - 1) else $i + xs:integer($s) };";
  gives(`${PROLOG} ${declared} try { local:f(1) } catch * { -1 }`, [-1]);
});

test("what is written twice is evaluated once", () => {
  const by = "share-subexpression";
  rewrites("sum(//@total) * sum(//@total)", { by, to: "let $shared", gives: [3600] });
  rewrites("count(//order[@total > $n * 5]) + count(//order[$n * 5 < @total])", {
    by,
    to: "$shared + $shared",
    gives: [4],
  });
  keeps("<e>{//line}</e> is <e>{//order}</e>", { from: by, gives: [false] });
});

test("a repeated tail call stays a tail call", () => {
  const query = `declare function local:down($i as xs:integer) {
      if ($i = 0) then 0 else if ($i mod 2 = 0) then local:down($i - 1) else local:down($i - 1)
    };
    local:down(100000)`;
  keeps(query, { from: "share-subexpression", gives: [0] });
});

test("the parent of a child is the node that the step came from", () => {
  const known = { by: "known-parent", without: "parent::" };
  rewrites("/shop/order/line ! string(../@id)", { ...known, gives: ["o1", "o1", "o1", "o2"] });
  rewrites("count(/shop/order/line[../@total > 10])", { ...known, gives: [1] });
  rewrites("/shop/*/@id ! count(parent::order)", { ...known, gives: [0, 0, 0, 1, 1, 1] });
  rewrites("/shop/order/line[1] ! (.. ! last())", { by: "known-parent", gives: [1, 1] });
  keeps("//line ! string(../@n)", { from: "known-parent", gives: ["", "", "2", "", ""] });
  keeps("/shop/order/line ! (../@id || position())", { from: "known-parent", gives: ["o11", "o12", "o13", "o24"] });
});

test("a key on the parent is still joined on", () => {
  const query = "for $c in //customer return count(/shop/order/line[../@by = $c/@id])";
  rewrites(query, { by: "hash-join", gives: [1, 3, 0] });
});

test("what the cases of a switch have in common is not shared, but is lifted out of a loop around it", () => {
  const cases = [1, 2, 3].map((number) => `case ${number} return count(//line) + ${number}`).join(" ");
  keeps(`switch ($n) ${cases} default return 0`, { from: "share-subexpression", on: "<line/>", gives: [3] });
  const loop = `for $i in 1 to $n return switch ($i) ${cases} default return 0`;
  rewrites(loop, { by: "lift-invariant", on: "<line/>", gives: [2, 3] });
});

test.run();
