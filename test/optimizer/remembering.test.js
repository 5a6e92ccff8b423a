// Each rewrite is held to the module that is not optimized, on nested and uneven families.
import { parseXmlDocument } from "slimdom";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { prepare } from "xqc";
import { parseXml } from "xqc/runtime";
import { assertAgreement } from "../projection/agreement.js";
import { gives } from "../support/query.js";
import { keeps, PROLOG, planOf } from "./plan.js";

function family(depth, size, seed) {
  const member = (index) => {
    const name = index % 3 === 1 ? "b" : "a";
    const attributes = `v="${(index * 7 + seed) % 11}" id="i${seed + index}" ref="i${(index * 5) % 30}"`;
    const bounds = index % 9 === 4 ? "" : ` from="${(index * 13) % 17}" to="${((index * 13) % 17) + (index % 5)}"`;
    return `<${name} ${attributes}${bounds}>${depth > 0 && index % 8 === 2 ? family(depth - 1, 4, index) : ""}</${name}>`;
  };
  return Array.from({ length: size }, (_, index) => member(index)).join(" ");
}

const XML = `<r><g>${family(2, 30, 0)}</g><!--c--><g>${family(2, 28, 3)}</g></r>`;

async function agrees(by, query) {
  assert.ok(planOf(PROLOG + query).rewrites.includes(by), `${by} does not apply to ${query}`);
  const expected = prepare(PROLOG + query, { optimize: false }).all(parseXml(XML));
  assert.ok(new Set(expected).size > 1, `${query} gives ${expected}`);
  gives(PROLOG + query, expected, { xml: XML });
  gives(PROLOG + query, expected, { input: parseXmlDocument(XML) });
  gives(planOf(PROLOG + query).xquery, expected, { xml: XML });
  await assertAgreement(prepare(PROLOG + query), XML, query, 500);
}

const remembers = (query) => agrees("remember-by-node", query);

test("what depends on the parent alone", async () => {
  await remembers("//a ! sum(../a/@v)");
  await remembers("//a ! (. is ../a[last()])");
  await remembers("//* ! count(parent::g/*[@v > $n])");
  await remembers("//b ! max(ancestor::g[1]//a/@v/(. + ../@to))");
  await remembers("for $a in //a let $p := $a/.. return $p/@v || count($p/b)");
  await remembers("for $limit in (3, 8), $a in //a return count($a/../*[@v > $limit])");
  await remembers("for $a in //a order by $a/@v, $a/@id return count($a/../*)");
  await remembers("(//a, <x><a/><a/></x>/a, <a/>) ! count(../a)");
  keeps("//line ! count(../line except .)", { from: "remember-by-node", gives: [2, 2, 0, 2, 0] });
});

test("in a function, from one call to the next", async () => {
  const depth = "declare function local:f($a) { if ($a/..) then count($a/../*) + local:f($a/..) else 0 };";
  await remembers(`${depth} //a ! local:f(.)`);
  await remembers(`${depth.replace("$a/..) then", "$a/self::a) then")} /r/g/a/a ! local:f(.)`);
});

test("counts of siblings and of earlier nodes", async () => {
  for (const axis of ["preceding-sibling", "following-sibling", "preceding"]) {
    await remembers(`//a ! count(${axis}::*)`);
    await remembers(`(/, //node(), //@v) ! count(${axis}::node())`);
    await remembers(`reverse(//*) ! count(${axis}::a[@from])`);
  }
  keeps("//line ! count(preceding-sibling::*[@n > 1])", { from: "remember-by-node", gives: [0, 0, 0, 1, 0] });
});

test("a subscript that varies", async () => {
  await remembers("for $i in -1 to 25 return /r/g/a[$i]/string(@id)");
  await remembers("for $i in 1 to 30, $least in (0, 2) return /r/g[1]/*[@id != 'i' || $least][$i]/string(@id)");
});

test("a join from the root of each node", async () => {
  await agrees(
    "hash-join",
    "for $o in (//b, <x><b ref='k'/><a id='k'/></x>/b) return root($o)//a[@id = $o/@ref]/string(@id)",
  );
  const find =
    "declare function local:find($o, $i) { if ($i = 0) then count($o/(/)//*[@id = $o/@ref]) else local:find($o, $i - 1) };";
  await remembers(`${find} //b ! local:find(., 1)`);
});

test("index-of in a loop", async () => {
  await agrees("position-table", "let $all := //@ref return $all ! index-of($all, .)");
  const values = "1, 1e0, 1.0, 0.1, 0.1e0, 0e0 div 0, -0e0, 0, '1', xs:anyURI('1'), true(), xs:date('2024-01-01'), $n";
  await agrees("position-table", `let $all := (${values}) return ($all, xs:float(0.1), $all) ! index-of($all, .)`);
  await agrees("position-table", `let $all := (${values}, xs:float(0.1)) return ($all, $all) ! index-of($all, .)`);
});

test("a join on a range", async () => {
  const inRange = (condition) => agrees("range-join", `for $x in -1 to 22 return //a[${condition}] ! ($x || @id)`);
  await inRange("@from <= $x and $x < @to");
  await inRange("xs:integer(@to) ge $x and xs:integer(@from) lt $x");
  await inRange("@v > $x and @v <= $x + 2");
  await inRange("@from le string($x) and string($x) le @to");
  await inRange("*/@from <= $x and $x < */@to");
  await agrees("range-join", "for $x in 0 to 25 return some $a in //a satisfies $a/@from <= $x and $x < $a/@to");
  await agrees("range-join", "for $x in 5 to 9 return //*[@v > $x and 12 idiv @v < $x - 4] ! ($x || @id)");
});

test.run();
