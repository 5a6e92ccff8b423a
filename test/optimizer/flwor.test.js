import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEachMode, raises } from "../support/query.js";
import { keeps, PROLOG, rewrites } from "./plan.js";

test("a variable used once is inlined, but not into a loop or a try", () => {
  const by = "inline-variable";
  rewrites("let $l := //line return count($l)", { by, to: "count(/descendant::line)", gives: [5] });
  keeps("let $e := <e/> return count((1 to $n) ! ($e, $e) | /)", { from: by, gives: [2] });
  raises(`${PROLOG} let $x := 1 idiv ($n - 2) return try { $x } catch * { 0 }`, "FOAR0001");
});

test("what nothing reads is dropped, but for effects and deliberate errors", () => {
  rewrites("for $i at $p in 1 to $n count $c return $i", {
    by: "drop-unused-bindings",
    without: "count $c",
    gives: [1, 2],
  });
  keeps("for $i in 1 to $n count $c return $c", { from: "drop-unused-bindings", gives: [1, 2] });
  raises(`${PROLOG} let $check := if ($n = 2) then error() else () return 1`, "FOER0000");
  const labels = [];
  inEachMode("let $x := trace(1, 'seen') return 2", { trace: (_, label) => labels.push(label) }, (run) => run("all"));
  assert.equal(labels, ["seen", "seen", "seen"]);
});

test("nested FLWORs are merged, unless the inner one sorts or counts", () => {
  const by = "merge-flwors";
  rewrites("for $i in 1 to $n return (let $j := $i * 2 return $j * $j)", { by, gives: [4, 16] });
  keeps("for $i in 1 to $n return for $j in 1 to $n count $c return $c", { from: by, gives: [1, 2, 1, 2] });
});

test("a leading let is not carried through a sort", () => {
  const by = "split-leading-lets";
  rewrites("let $m := $n * 2 for $i in 1 to $m order by -$i return $i * $m", { by, gives: [16, 12, 8, 4] });
  rewrites("let $m := $n * 2 for $i in 1 to $m group by $k := $i gt 0 return sum($m)", { by, gives: [16] });
  keeps("for $i in 1 to $n order by -$i return $i", { from: by, gives: [2, 1] });
});

test("a where moves to the earliest clause, unless it could fail there", () => {
  const by = "hoist-where";
  rewrites("for $i in 1 to $n, $j in 1 to $n where $i = 2 and $j = 1 return $i * 10 + $j", { by, gives: [21] });
  keeps("for $i in 0 to $n, $j in 1 to $i where 2 idiv $i = 1 return $j", { from: by, gives: [1, 2] });
});

test("a where that can fail moves behind a test that the loop would run", () => {
  const query = "for $i in 0 to $n, $j in 1 to $i where 2 idiv $i = 1 return $j";
  rewrites(query, { by: "guard-where", to: "exists(1 to .)", gives: [1, 2] });
  keeps("for $i in 0 to $n, $j in 1 to $i where 2 idiv $j = 1 return $j", { from: "guard-where", gives: [2] });
});

test("a key that has a name can still be joined on", () => {
  const named = (key) => `for $c in //customer, $o in //order let $k := ${key} where $k = $c/@id return string($k)`;
  rewrites(named("$o/@by"), { by: "copy-key", to: "JoinIndex", gives: ["c1", "c2", "c2"] });
  keeps(named("<k>{ string($o/@by) }</k>"), { from: "copy-key", gives: ["c1", "c2", "c2"] });
});

test("a where after a for is a filter, unless the for has a position", () => {
  rewrites("for $i in 1 to $n where $i gt 1 return -$i", { by: "where-to-filter", to: "Filter", gives: [-2] });
  keeps("for $i at $p in 5 to 5 + $n where $i gt 6 return $p", { from: "where-to-filter", gives: [3] });
});

test("a where with nothing before it is a conditional", () => {
  rewrites("let $m := $n where $m = 2 return 1", { by: "where-to-conditional", to: "Conditional", gives: [1] });
  keeps("let $m := $n * 2 where $m = 4 return $m", { from: "where-to-conditional", gives: [4] });
});

test("a for is a let over one item, and a map at the end", () => {
  rewrites("for $m in $n * 2 return $m * $m", { by: "for-to-let", to: "let $m", gives: [16] });
  keeps("for $m in $n[. gt 2] return 1", { from: "for-to-let", gives: [] });
  rewrites("for $i at $p in 5 to 4 + $n return $i * $p", { by: "for-to-map", to: "SimpleMap", gives: [5, 12] });
  keeps("for $i allowing empty in 5 to $n return count($i)", { from: "for-to-map", gives: [0] });
});

test.run();
