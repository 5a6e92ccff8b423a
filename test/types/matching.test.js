import { test } from "uvu";
import { gives } from "../support/query.js";

/** Also through a variable of unknown type, so that the answer comes from run time as well as from the compiler. */
function matches(value, type, expected) {
  const prolog = `declare variable $v external := ${value};`;
  gives(`${prolog} (${value}) instance of ${type}, $v instance of ${type}`, [expected, expected]);
}

const CASES = {
  occurrences: [
    ["()", "empty-sequence()", true],
    ["()", "xs:error?", true],
    ["()", "item()+", false],
    ["(1, 2)", "xs:integer?", false],
    ["(1, 2.5)", "xs:decimal+", true],
  ],
  "atomic types": [
    ["1", "xs:numeric", true],
    ["1", "xs:long", false],
    ["xs:decimal(1)", "xs:integer", false],
    ["xs:anyURI('u')", "xs:string", false],
    ["<a/>", "xs:untypedAtomic", false],
  ],
  nodes: [
    ["<a/>", "element(a)", true],
    ["<a/>", "element(*, xs:string)", false],
    ["attribute a {}", "attribute(a, xs:anyAtomicType)", true],
    ["document { <a/> }", "document-node(element(a))", true],
    ["document { <a/>, <a/> }", "document-node(element(a))", false],
    ["<?p?>", "processing-instruction(q)", false],
  ],
  "maps and arrays, by their content": [
    ["map {}", "map(xs:date, element())", true],
    ["map { 1: 'a', 2.5: 'b' }", "map(xs:integer, xs:string)", false],
    ["map { 1: ('a', 'b') }", "map(xs:integer, xs:string+)", true],
    ["[]", "array(xs:error)", true],
    ["[1, ()]", "array(xs:integer)", false],
    ["[[1]]", "array(array(xs:decimal))", true],
  ],
  "maps and arrays as functions": [
    ["map { 1: 'a' }", "function(xs:date) as xs:string?", true],
    ["map { 1: 'a' }", "function(xs:integer) as xs:string", false],
    ["[1]", "function(xs:int) as xs:integer", true],
    ["[1]", "function(xs:decimal) as item()*", false],
    ["abs#1", "map(*)", false],
  ],
  "functions, which may take more and give less": [
    ["function($x as xs:decimal?) as xs:int { xs:int(1) }", "function(xs:integer) as xs:decimal*", true],
    ["function($x as xs:integer) { 1 }", "function(xs:decimal) as item()*", false],
    ["function($x) { 1 }", "function(item()) as xs:integer", false],
    ["substring(?, 1)", "function(xs:string?) as xs:string", true],
    ["function($f as function(*)) { 1 }", "function(map(*)) as item()*", true],
  ],
};

for (const [name, cases] of Object.entries(CASES)) {
  test(name, () => {
    for (const [value, type, expected] of cases) matches(value, type, expected);
  });
}

test.run();
