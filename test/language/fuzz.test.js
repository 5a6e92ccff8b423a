import { test } from "uvu";
import * as assert from "uvu/assert";
import { explain, interpret, prepare } from "xqc";
import { XQueryError } from "xqc/runtime";
import { choose, mutate, repeat } from "../support/mutation.js";

const QUERIES = [
  "for $a at $i in //a[@b > 1][last()] let $s := $a/c order by $s descending return ($i, $s/..)",
  "for $n allowing empty in (1, 2.5, 3e0) group by $k := $n mod 2 count $c return $k * $c - sum($n)",
  "for sliding window $w in 1 to 4 start $s at $p when $s > 1 only end next $n when $n = 4 return [$w]",
  `<a xmlns:p="urn:p" p:b="x{1}&amp;">{{ <![CDATA[c]]><!--d--><?e f?>{attribute g { 2 }}</a>`,
  "document { element { 'a' } { namespace p { 'urn:p' }, text { 1 }, comment { 2 } } }/a/ancestor::node()",
  "declare variable $v as xs:integer external := 1; declare function local:f($a) as item()* { $a, $v }; local:f(2)",
  "declare namespace p = 'urn:p'; declare option output:method 'json'; declare context item := 1; .",
  "switch (1) case 1 case 2 return 'a' default return if (()) then -1 else 2 idiv 3",
  "typeswitch (.) case $e as element(a)? return $e case map(*) | array(xs:int+) return 1 default return ()",
  "try { 'x' cast as xs:date? } catch err:* { $err:code } (: note :)",
  "map { 'a': [1, (2, 3)], 2: array { 4 } }?*?1 ! (. castable as xs:byte)",
  "let $f := function($a as xs:double) { $a + 1 } return (1 => $f(), concat('a', ?)('b'), abs#1(-1))",
  "some $a in (a | b) except Q{u}c satisfies $a is . or $a << / and $a treat as node() instance of text()",
  "``[a `{1 to 3}` b]`` || 'it''s' eq \"&#65;\"",
];

const FRAGMENTS = [
  ..."(){}[]<>/$@.,:;*?!|=-+'\"&#% 019ae😀",
  "()",
  "(:",
  "//",
  "::",
  ":=",
  " as ",
  " to ",
  " and ",
  "$a",
  "[1]",
];

const COMPILERS = [
  (query) => prepare(query),
  (query) => prepare(query, { optimize: false }),
  (query) => prepare(query, { language: "xpath-1.0" }),
  (query) => interpret(query),
  (query) => explain(query),
];

test("a mangled query compiles, or raises an XQueryError with its place", () => {
  repeat(() => {
    const query = mutate(QUERIES, FRAGMENTS);
    try {
      choose(COMPILERS)(query);
    } catch (error) {
      assert.instance(error, XQueryError, `${query}\n${error.stack}`);
      assert.ok(error.location, `${query}\n${error.message}`);
    }
  });
});

test.run();
