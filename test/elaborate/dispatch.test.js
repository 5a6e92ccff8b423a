import { Document, parseXmlDocument } from "slimdom";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile, explain, prepare } from "xqc";
import { parseXml } from "xqc/runtime";
import { gives, raises, serializes } from "../support/query.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const planOf = (query) => explain(query);

const NAMED = ["a", "b", "c", "d"].map((name) => `case element(${name}) return "${name}"`).join(" ");
const XML = '<r xmlns:p="urn:p" a="1" p:b="2"><a/><b k="1"/><b/><p:a/><p:e/><e k="1"/>text<!--c--><?a x?><d/></r>';
const EVERY_NODE = "/descendant-or-self::node()/(., @*)";

test("a typeswitch takes the first case that fits, whatever its kind of test", () => {
  const query = `declare namespace p = "urn:p";
    string-join(${EVERY_NODE} ! (typeswitch (.)
      case element(p:a) | attribute(a) return "either"
      case document-node(element(x)) return "x-document"
      case document-node(element(r)) return "r-document"
      ${NAMED}
      case processing-instruction(a) return "instruction"
      case element(a) return "hidden"
      case $attribute as attribute() return name($attribute)
      case element() return "element"
      case element(e) return "hidden"
      default return "other"), " ")`;
  assert.match(planOf(query), "Dispatch");
  gives(query, ["r-document element either p:b a b k b either element element k other other instruction d"], {
    xml: XML,
  });
});

test("a dispatch on a value that may be no node, or several", () => {
  const query = `declare function local:f($x) {
      typeswitch ($x) case xs:integer return "integer" ${NAMED} case $all as element(a)+ return count($all)
      case element(e)? return "e?" case item() return "item" default return "other" };
    local:f(1), local:f(<b/>), local:f((<a/>, <a/>)), local:f(()), local:f(<e/>), local:f(<f/>), local:f("s"), local:f((1, <a/>))`;
  assert.match(planOf(query), "Dispatch");
  gives(query, ["integer", "b", 2, "e?", "e?", "item", "item", "other"]);
});

const CHAIN = `declare namespace p = "urn:p";
  string-join(/r/* ! (
    if (self::b and @k) then "b-with-k" else if (self::* and @k = 1) then "any-with-k" else if (self::a or self::c) then "a-c"
    else if (self::*:a) then "local" else if (self::p:*) then "namespace" else if (self::b) then "b" else "other"), " ")`;

test("a chain of tests on self is a dispatch, in which a wildcard's condition stands once", () => {
  gives(CHAIN, ["a-c b-with-k b local namespace any-with-k other"], { xml: XML });
  gives(CHAIN, ["a-c b-with-k b local namespace any-with-k other"], { input: parseXmlDocument(XML) });
  assert.match(planOf(CHAIN), /rule 1: \* if/);
  assert.is(compile(CHAIN).code.match(/doubleValue/g).length, 1);
});

test("a dispatch tells trees apart that number their names differently", () => {
  const query = `(parse-xml("<r><a/><b/></r>")/r/*, parse-xml("<r><b/><a/></r>")/r/*) => (function($n) { $n[1], $n[3], $n[2], $n[4] })()`;
  gives(`(${query}) ! (typeswitch (.) ${NAMED} default return "?")`, ["a", "b", "b", "a"]);
});

test("in an HTML document, a dispatch finds HTML elements by a name in no namespace", () => {
  const query = prepare(`//*[not(*)] ! (typeswitch (.) ${NAMED} default return "?")`);
  const page = new Document().implementation.createHTMLDocument();
  page.documentElement.appendChild(page.createElement("b"));
  assert.equal(query.all(page), prepare("//*[not(*)] ! (if (self::b) then 'b' else '?')").all(page));
  assert.equal(query.all(parseXmlDocument('<b xmlns="http://www.w3.org/1999/xhtml"/>')), ["?"]);
});

test("a chain on a value of unknown type is a switch that compares as the chain does", () => {
  const chain = (operator, constant) =>
    `declare function local:f($s) { ${times(6, (index) => `if ($s[1] ${operator} ${constant(index)}) then ${index} else`).join(" ")} -1 };
     declare variable $all as item()* external; $all ! local:f(.)`;
  const on = (values) => ({ variables: { all: prepare(values).items() } });
  for (const operator of ["eq", "="]) {
    const [numbers, strings] = [chain(operator, (index) => index), chain(operator, (index) => `"${index}"`)];
    assert.match(planOf(numbers), "ConstantSwitch");
    assert.match(planOf(strings), "ConstantSwitch");
    gives(numbers, [3, 4, 5, 2, -1, -1, -1], on("3, 4e0, 5.0, xs:byte(2), 2.5, 9, 99999999999999999999"));
    gives(strings, [3, 4, 5, -1], on("'3', <a>4</a>, xs:anyURI('5'), 'x'"));
    raises(numbers, "XPTY0004", on("'3'"));
    raises(strings, "XPTY0004", on("3"));
  }
  gives(
    chain("=", (index) => index),
    [2, 1],
    on("<a>2</a>, [7, 4, 1]"),
  );
  const cases = times(6, (index) => `case "${index}" return ${index}`).join(" ");
  const query = `declare variable $all as item()* external; $all ! (switch (.) ${cases} default return -1)`;
  assert.match(planOf(query), "ConstantSwitch");
  gives(query, [3, -1, 4], on("'3', 3, <a>4</a>"));
});

function transform(cases, otherwise = "()") {
  const branches = times(
    cases,
    (index) => `case element(e${index}) return <h${index} n="{ count($n/*) }">{ $n/node() ! local:t(.) }</h${index}>`,
  );
  return `declare function local:t($n as node()) { typeswitch ($n) ${branches.join(" ")} default return ${otherwise} };
    declare function local:next($n as node()) {
      if ($n/@again) then local:next(exactly-one($n/*)) else if ($n/*) then local:t(exactly-one($n/*)) else <end/> };`;
}

test("the depth of a recursion does not shrink with its number of cases", () => {
  const depth = 2500;
  const document = parseXml(`${"<e3>".repeat(depth)}${"</e3>".repeat(depth)}`);
  for (const cases of [5, 500]) {
    const result = prepare(`${transform(cases)} local:t(exactly-one(/*))`).serialize(document);
    assert.is(result, `${'<h3 n="1">'.repeat(depth - 1)}<h3 n="0"/>${"</h3>".repeat(depth - 1)}`);
  }
});

test("functions that construct nodes and call each other in tail position write to the output", () => {
  const query = `${transform(40, "local:next($n)")} local:t(exactly-one(/*))`;
  assert.not.match(compile(query).code, /collectNodes\(/);
  serializes(query, '<h1 n="2"><h2 n="0"/><end/></h1>', { xml: "<e1><x again=''><x><e2/></x></x><x/></e1>" });
  const deep = parseXml(`${"<x>".repeat(50000)}${"</x>".repeat(50000)}`, { limits: { depth: 50000 } });
  serializes(query, "<end/>", { input: deep });
});

test("a large branch that ends in a call to its own function is still a loop", () => {
  const branches = times(
    30,
    (index) => `case ${index} return let $s := $sum + ${index} * $n return local:f($n - 1, $s - $sum + $s - $s)`,
  );
  const query = `declare function local:f($n, $sum) { if ($n eq 0) then $sum else switch ($n mod 30) ${branches.join(" ")} default return -1 };`;
  gives(`${query} local:f(100000, 0)`, [1]);
});

test.run();
