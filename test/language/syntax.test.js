import { test } from "uvu";
import * as assert from "uvu/assert";
import { interpret } from "xqc";
import { gives, raises, serializes, thrownBy } from "../support/query.js";

const xpath = { language: "xpath" };

test("literals", () => {
  gives("7, 2.50, .5, 4., 1e2, 9007199254740993", [7, 2.5, 0.5, 4, 100, 9007199254740993n]);
  gives(`'it''s', "say ""hi""", "", ''''`, ["it's", 'say "hi"', "", "'"]);
  raises("12mod 5", "XPST0003");
});

test("only XQuery expands references in a literal", () => {
  gives('"&lt;&#65;&#x1F600;&amp;amp;"', ["<A😀&amp;"]);
  gives('"&lt; & co"', ["&lt; & co"], xpath);
  raises('"salt & pepper"', "XPST0003");
  raises('"&#1;"', "XQST0090");
  raises('"&#x110000;"', "XQST0090");
});

test("a byte order mark and any line ends are accepted", () => {
  gives('\uFEFFlet $a := "x\r\ny\rz"\r\nreturn $a', ["x\ny\nz"]);
  gives('\uFEFF1,\r\n"x\r\ny"', [1, "x\r\ny"], xpath);
});

test("comments nest, and are text inside a literal or a constructor", () => {
  gives("1 (: a (: b :) ' :) + (::) 2, '(: c :)'", [3, "(: c :)"]);
  serializes("<a>(: it's :)</a>", "<a>(: it's :)</a>");
  raises("1 (: (: :)", "XPST0003", { message: /never closed/ });
});

test("operators bind and associate as the grammar says", () => {
  gives("2 + 3 * 4, 20 - 5 - 3, 24 idiv 4 idiv 2, - - 3, -+-+-3", [14, 12, 3, 3, -3]);
  gives("1 to 1 + 1, 'a' || 1 + 1 = 'a2', true() or false() and false()", [1, 2, true, true]);
  gives("-2 => abs(), -(1, 2)[2] ! (. + 1)", [2, -3]);
  gives("3 treat as item()+ - 1", [2]);
  for (const query of ["1 = 1 = 1", "1 to 2 to 3", "1 + if (1) then 2 else 3"]) raises(query, "XPST0003");
});

test("no keyword is reserved", () => {
  const xml = "<for><div>6</div><if>3</if><element/></for>";
  gives("for/div div for/if, count(for/element), for $for in for return $for/if * 2", [2, 1, 6], { xml });
  serializes("element element { attribute attribute { 1 } }", '<element attribute="1"/>');
});

test("a leading slash takes whatever can start a step", () => {
  gives("count(/), count(/*), count(/ | /)", [1, 1, 1], { xml: "<a/>" });
  raises("/ * 2", "XPST0003");
  gives("/ < 5", [true], { xml: "<a>4</a>", ...xpath });
});

test("a lookup key ends at a colon", () => {
  gives("let $m := map { 'a': 'k' } return map { $m?a:true() }?k", [true]);
});

test("string constructors", () => {
  gives("``[a &lt; {b} `{1 to 3}`;`{}``{``[in]``}`]``", ["a &lt; {b} 1 2 3;in"]);
});

test("a pragma falls back on its expression", () => {
  gives("(# local:hint don't #) (#local:other#) { 1 }", [1]);
  raises("(# local:hint #) { }", "XQST0079");
});

test("direct constructors", () => {
  serializes(
    `<a b="{{1}} ""{1, 2}""\n&#10;">{{ <![CDATA[<&]]>}}</a>`,
    '<a b="{1} &quot;1 2&quot; &#xA;">{ &lt;&amp;}</a>',
  );
  serializes("<a> {1} <b/> &#32;</a>", "<a>1<b/>  </a>");
  serializes("declare boundary-space preserve; <a> {1} </a>", "<a> 1 </a>");
  serializes("<a><!-- c --><?p  d ?></a>", "<a><!-- c --><?p d ?></a>");
  raises("<a><b></a></b>", "XQST0118", { message: /opened on line 1/ });
  for (const query of ["<a>}</a>", "<a b='<'/>", "<a b='1'c='2'/>", "<!-- a -- b -->", "<?xml a?>", "<a>"]) {
    raises(query, "XPST0003");
  }
});

test("XPath rejects what only XQuery has", () => {
  const queries = [
    "<a/>",
    "text { 1 }",
    "``[a]``",
    "declare variable $a := 1; $a",
    "for $a at $i in 1 return $a",
    "for $a in 1 where $a return $a",
    "let $a as item() := 1 return $a",
    "switch (1) case 1 return 2 default return 3",
    "try { 1 } catch * { 2 }",
    "unordered { 1 }",
  ];
  for (const query of queries) raises(query, "XPST0003", xpath);
  raises("namespace::*", "XPST0003");
});

test("an error has its place and a code frame", () => {
  const error = thrownBy(() => interpret("let $a := 1\r\nreturn string-lenght($a)", { filename: "orders.xq" }));
  assert.equal(error.location, { file: "orders.xq", line: 2, column: 8 });
  const frame = [
    "  ┌ orders.xq:2:8",
    "2 │ return string-lenght($a)",
    "  │        ^^^^^^^^^^^^^ did you mean string-length()?",
  ];
  assert.is(error.frame, frame.join("\n"));
});

test("the frame of a very long line is a window on it", () => {
  const { frame } = thrownBy(() => interpret(`${"1, ".repeat(9000)}$nope${", 1".repeat(9000)}`));
  assert.ok(frame.length < 300);
  assert.match(frame, /….*\$nope.*…/);
});

test.run();
