import { test } from "uvu";
import { gives, raises } from "../support/query.js";

test("for, let, where and count", () => {
  gives("for $a at $i in ('x', 'y'), $b in 1 to 2 let $s := $a || $i * $b where $b = 2 count $c return ($c, $s)", [
    1,
    "x2",
    2,
    "y4",
  ]);
  gives("let $a := 1 let $a := $a + 1 return ((let $a := 9 return $a), $a)", [9, 2]);
  gives("for $a allowing empty at $i in () return ($i, count($a))", [0, 0]);
});

test("a nested expression keeps its own count, order and groups", () => {
  gives("for $a in (2, 1) return for $b in (4, 3) count $c return $c", [1, 2, 1, 2]);
  gives("for $a in (20, 10) return for $b in (2, 1) order by $a + $b return $a + $b", [21, 22, 11, 12]);
  gives("let $a := 5 return for $b in (1, 1) group by $b return $a", [5]);
});

test("declared types are checked, not converted", () => {
  raises("let $a as xs:double := 1 return $a", "XPTY0004");
  raises("for $a as xs:string in ('x', 1) return $a", "XPTY0004");
  raises("for $a as xs:string allowing empty in () return $a", "XPTY0004");
  raises("every $a as xs:string in 1 satisfies $a", "XPTY0004");
});

test("order by", () => {
  const keyed =
    "for $m in (map { 'k': 2, 'v': 'a' }, map { 'v': 'b' }, map { 'k': 2, 'v': 'c' }, map { 'k': 1, 'v': 'd' })";
  gives(`${keyed} stable order by $m?k return $m?v`, ["b", "d", "a", "c"]);
  gives(`${keyed} order by $m?k descending, $m?v descending return $m?v`, ["c", "a", "d", "b"]);
  gives(`declare default order empty greatest; ${keyed} order by $m?k return $m?v`, ["d", "a", "c", "b"]);
  raises("for $a in (1, 'x') order by $a return $a", "XPTY0004");
});

test("group by rebinds the other variables, through later clauses too", () => {
  gives("for $n in 1 to 5 let $twice := 2 * $n group by $odd := $n mod 2 order by $odd return sum($twice)", [12, 18]);
  gives(
    "for $n in 1 to 8 group by $a := $n mod 4 group by $b := $a mod 2 order by $b return (count($a), sum($n))",
    [2, 20, 2, 16],
  );
  gives("for $e in (<a>1</a>, <b>1</b>) group by $e return $e instance of xs:untypedAtomic", [true]);
  raises("for $n in 1 group by $k := ($n, $n) return $k", "XPTY0004");
});

test("windows", () => {
  gives("for tumbling window $w in 1 to 5 start at $s when $s mod 2 = 1 return sum($w)", [3, 7, 5]);
  gives(
    "for sliding window $w in 1 to 4 start at $s when true() only end at $e when $e = $s + 2 return sum($w)",
    [6, 9],
  );
  gives(
    "for tumbling window $w in (1, 1, 2) start $a previous $p when not($a = $p) end next $n when $n != $a return count($w)",
    [2, 1],
  );
  raises("for tumbling window $w as xs:integer in 1 to 2 start $s when $s = 1 return $w", "XPTY0004");
});

test("quantifiers", () => {
  gives("some $a in 1 to 3, $b in $a to 3 satisfies $a * $b = 6, every $a in () satisfies false()", [true, true]);
});

test("switch", () => {
  const cases = "case 'a' case 1 return 'first' case () return 'none' default return 'other'";
  gives(`switch (<e>a</e>) ${cases}, switch (1e0) ${cases}, switch (()) ${cases}, switch (2) ${cases}`, [
    "first",
    "first",
    "none",
    "other",
  ]);
  const several = "switch (2) case (1, 2) return 'hit' default return 'miss'";
  raises(several, "XPTY0004");
  gives(several, ["hit"], { switchCaseSequences: true });
});

test("typeswitch", () => {
  const cases = "case $n as xs:integer return $n + 1 case xs:string | node() return 'text' default $d return count($d)";
  gives(`(1, 'a', <e/>, 1.5) ! (typeswitch (.) ${cases})`, [2, "text", "text", 1]);
});

test("try and catch", () => {
  gives("try { 1 idiv 0 } catch err:XPTY0004 { 'no' } catch *:FOAR0001 | err:FOAR0002 { string($err:code) }", [
    "err:FOAR0001",
  ]);
  gives("try { error(QName('urn:e', 'mine'), 'why', 7) } catch Q{urn:e}* { $err:description, $err:value }", ["why", 7]);
});

test("the first few tuples of an order by are those of a whole stable sort", () => {
  const keyOf = (i) => (i * 37) % 11;
  const sorted = Array.from({ length: 200 }, (_, index) => index + 1).sort((a, b) => keyOf(b) - keyOf(a));
  const loop = "for $i in 1 to 200 order by $i * 37 mod 11 descending";
  const prolog = "declare variable $top as xs:integer external;";
  for (const top of [-1, 0, 1, 3, 30, 49, 50, 500, 2n ** 60n]) {
    const setting = { variables: { top } };
    const count = Math.max(Number(top), 0);
    gives(`${prolog} (${loop} return $i)[position() le $top]`, sorted.slice(0, count), setting);
    gives(`${prolog} (${loop} return $i)[$top]`, count > 0 ? sorted.slice(count - 1, count) : [], setting);
    const sevens = sorted.filter((i) => i % 7 === 0).slice(0, count);
    gives(`${prolog} (${loop} where $i mod 7 = 0 return $i)[position() le $top]`, sevens, setting);
    gives(`${prolog} (${loop} return $i[. mod 7 = 0])[position() le $top]`, sevens, setting);
  }
  raises("(for $i in 1 to 200 order by (if ($i = 150) then 'a' else $i) return $i)[1]", "XPTY0004");
});

test("nodes that are grouped or sorted keep their trees", () => {
  const xml = '<r><a k="2"/><a k="1"/><a k="2"/></r>';
  const mixed = '(//a, <b k="1"/>, <c><d k="2"/></c>/d)';
  gives(`for $x in ${mixed} order by $x/@k return name($x) || name($x/..)`, ["ar", "b", "ar", "ar", "dc"], { xml });
  gives(`for $x in ${mixed} group by $k := $x/@k return string-join($x ! name(..))`, ["rrc", "r"], { xml });
  gives("for $x in //a let $up := $x/.. group by $k := $x/@k return count($x | $up)", [3, 2], { xml });
  gives("for $i in 1 to 3 let $e := <e>{$i}</e> group by $k := $i mod 2 return string-join($e)", ["13", "2"]);
});

test.run();
