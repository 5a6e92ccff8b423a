import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile, interpret } from "xqc";
import { raises, thrownBy } from "../support/query.js";

const QUERIES_BY_CODE = {
  XPST0008: ["$missing", "(let $a := 1 return $a), $a", "declare variable $a := $a; 1", "schema-element(a)"],
  XPST0017: ["nothing()", "count()", "concat#1", "xs:anyAtomicType(1)"],
  XPST0051: ["1 instance of integer"],
  XPST0080: ["1 cast as xs:NOTATION"],
  XPST0081: ["p:a", "declare namespace local = ''; local:f()"],
  XQST0009: ["import schema 'urn:s'; 1"],
  XQST0022: ["<a xmlns:p='{1}'/>"],
  XQST0031: ["xquery version '2.0'; 1"],
  XQST0032: ["declare base-uri 'urn:a'; declare base-uri 'urn:b'; 1"],
  XQST0033: ["declare namespace p = 'urn:a'; declare namespace p = 'urn:a'; 1"],
  XQST0034: ["declare function local:f() { 1 }; declare function local:f() { 2 }; 1"],
  XQST0038: ["declare default collation 'urn:unknown'; 1"],
  XQST0039: ["function($a, $a) { 1 }"],
  XQST0040: ["<a xmlns:p='urn:x' xmlns:q='urn:x' p:b='' q:b=''/>"],
  XQST0045: ["declare function f() { 1 }; 1", "declare %fast variable $a := 1; 1"],
  XQST0049: ["declare variable $a := 1; declare variable $a := 2; 1"],
  XQST0052: ["1 cast as xs:money"],
  XQST0060: ["declare function Q{}f() { 1 }; 1"],
  XQST0070: ["declare namespace xmlns = 'urn:a'; 1", "<a xmlns:xml='urn:a'/>"],
  XQST0071: ["<a xmlns='urn:a' xmlns='urn:b'/>"],
  XQST0075: ["validate { <a/> }"],
  XQST0076: ["for $a in 1 order by $a collation 'urn:unknown' return $a"],
  XQST0089: ["for $a at $a in 1 return $a"],
  XQST0094: ["let $a := 1 return for $b in 1 group by $a return $b"],
  XQST0097: ["declare default decimal-format zero-digit = '1'; 1"],
  XQST0098: ["declare default decimal-format decimal-separator = ','; 1"],
  XQST0099: ["declare context item := 1; declare context item := 2; ."],
  XQST0103: ["for tumbling window $w in 1 start $w when true() return 1"],
  XQST0106: ["declare %public %private function local:f() { 1 }; 1"],
  XQST0109: ["declare option output:indented 'yes'; 1"],
  XQST0110: ["declare option output:indent 'yes'; declare option output:indent 'no'; 1"],
  XQST0111: ["declare decimal-format a; declare decimal-format a; 1"],
  XQST0125: ["%private function() { 1 }"],
};

for (const [code, queries] of Object.entries(QUERIES_BY_CODE)) {
  test(code, () => {
    for (const query of queries) raises(query, code);
  });
}

test("what is not supported has its standard error", () => {
  raises("transform(map {})", "FOXT0002");
  raises("load-xquery-module('urn:m')", "FOQM0002");
});

test("a likely slip comes with a hint", () => {
  const frameOf = (query) => thrownBy(() => interpret(query)).frame;
  assert.match(frameOf("let $total := 1 return $totla"), "did you mean $total?");
  assert.match(frameOf("sqrt(4)"), "did you mean math:sqrt()?");
  assert.match(frameOf("substring('a')"), "it takes 2 or 3 arguments");
  assert.match(frameOf("1 instance of integer"), "did you mean xs:integer?");
  assert.match(frameOf("if (1) then 2"), "else ()");
});

test("an unused let variable is a warning, unless its name starts with an underscore", () => {
  const { warnings } = compile("let $used := 1, $spare := 2, $_ignored := 3 return $used");
  assert.equal(
    warnings.map(({ message }) => message),
    ["the variable $spare is never used"],
  );
});

test.run();
