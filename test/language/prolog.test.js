import { test } from "uvu";
import { gives, raises, serializes } from "../support/query.js";

const CASE_BLIND = "http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive";

test("variables and functions may refer forward", () => {
  gives("declare variable $a := local:f(); declare function local:f() { $b + 1 }; declare variable $b := 1; $a", [2]);
  raises("declare variable $a := local:f(); declare function local:f() { $a }; $a", "XQDY0054");
});

test("external variables, from the prolog and from the options", () => {
  gives("declare variable $a external := 1; declare variable $b external := 2; $a, $b", [1, 5], {
    variables: { b: 5 },
  });
  gives("$limit instance of xs:decimal", [true], { declared: { limit: "xs:decimal" }, variables: { limit: 2.5 } });
  gives("declare variable $a := 1; $a", [1], { declared: { a: "xs:string" } });
  raises("1", "XPST0051", { declared: { a: "number" } });
});

test("the context item", () => {
  gives("declare context item := 6; ., position(), last()", [6, 1, 1]);
  gives("declare context item external := 6; .", ["given"], { input: "given" });
  raises("declare context item as node() external; .", "XPTY0004", { input: "given" });
  raises("position()", "XPDY0002");
  raises("declare function local:f() { . }; local:f()", "XPDY0002", { input: 1 });
});

test("namespaces", () => {
  const xml = '<a xmlns="urn:a" id="1"><b/></a>';
  gives("count(a/b)", [0], { xml });
  gives("declare default element namespace 'urn:a'; count(a[@id]/b)", [1], { xml });
  gives("count(p:a/Q{urn:a}b), count(*:a/p:*)", [1, 1], { xml, namespaces: { p: "urn:a" } });
  gives("count(a[@id]/element(b)), namespace-uri(<c/>)", [1, ""], { xml, namespaces: { "": "##any" } });
  serializes("<a n='{count(<p:b/>/self::p:*)}' xmlns:p='urn:p'/>", '<a xmlns:p="urn:p" n="1"/>');
});

test("the base URI", () => {
  gives("declare base-uri '../c/'; static-base-uri()", ["http://example.org/c/"], {
    baseUri: "http://example.org/a/q.xq",
  });
  gives("static-base-uri()", []);
});

test("the default collation", () => {
  const query = "'a' eq 'A', count(distinct-values(('b', 'B'))), sort(('B', 'a'), ())";
  gives(`declare default collation "${CASE_BLIND}"; ${query}`, [true, 1, "a", "B"]);
  gives(query, [true, 1, "a", "B"], { defaultCollation: CASE_BLIND });
});

test("decimal formats", () => {
  const query = "format-number(1234.5, '#.##0,00', 'de')";
  gives(`declare decimal-format de decimal-separator = ',' grouping-separator = '.'; ${query}`, ["1.234,50"]);
  gives(query, ["1.234,50"], { decimalFormats: { de: { "decimal-separator": ",", "grouping-separator": "." } } });
});

test("output declarations resolve the names in their values", () => {
  const prolog = "declare namespace p = 'urn:p'; declare option output:cdata-section-elements 'p:a';";
  serializes(`${prolog} <p:a>x</p:a>`, '<p:a xmlns:p="urn:p"><![CDATA[x]]></p:a>');
});

test("function-lookup finds a function by an evident or a computed name", () => {
  gives("function-lookup(xs:QName('fn:concat'), 3)('a', 'b', 'c')", ["abc"]);
  gives("(1 to 4) ! exists(function-lookup(xs:QName('fn:substring'), .))", [false, true, true, false]);
  const prolog = "declare function local:twice($n) { 2 * $n };";
  gives(`${prolog} ('local:twice', 'fn:abs', 'xs:string', 'fn:nope') ! function-lookup(xs:QName(.), 1) ! .(-2)`, [
    -4,
    2,
    "-2",
  ]);
  gives("('fn:string', 'fn:position') ! function-lookup(xs:QName(.), 0)()", ["fn:string", 2]);
});

test("concat has every arity from two", () => {
  gives("apply(concat#40, array { 1 to 39, <a>!</a> }) => ends-with('3839!'), function-arity(concat#100000)", [
    true,
    100000,
  ]);
  gives("(1, 50) ! count(function-lookup(xs:QName('fn:concat'), .))", [0, 1]);
  gives("('fn:concat', 'fn:abs') ! function-lookup(xs:QName(.), 3) ! .(1, (), 'b')", ["1b"]);
  raises("concat#1000000000", "XPDY0130");
});

test.run();
