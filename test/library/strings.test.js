import { test } from "uvu";
import { gives, raises } from "../support/query.js";

const IGNORING_CASE = "'http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive'";

test("characters are code points", () => {
  gives("string-length('a🐝b'), substring('a🐝b🐍c', 2, 3), substring('🐝🐍x', 3)", [3, "🐝b🐍", "x"]);
  gives("string-to-codepoints('é🐝'), codepoints-to-string((233, 128029))", [233, 128029, "é🐝"]);
  gives("let $s := string-join((1 to 300) ! 'x🐝') return (string-length($s), substring($s, 598, 2))", [600, "🐝x"]);
  raises("codepoints-to-string(55296)", "FOCH0001");
});

test("substring rounds its positions and tolerates any", () => {
  gives("substring('planet', 1.5, 2.6), substring('planet', -1, 4), substring('planet', 3, -1)", ["lan", "pl", ""]);
  gives("substring('planet', 0e0 div 0), substring('planet', -9, 1e0 div 0), substring((), 1)", ["", "planet", ""]);
});

test("translate maps by first occurrence and drops the rest", () => {
  gives("translate('banana🐝', 'aan🐝', 'o🐍🐍'), translate('abc', '', 'x'), translate((), 'a', 'b')", [
    "bo🐍o🐍o",
    "abc",
    "",
  ]);
});

test("case, space and normalization", () => {
  gives("upper-case('straße'), lower-case('ÅB'), normalize-space(' a &#9;&#10;b&#160; ')", [
    "STRASSE",
    "åb",
    "a b\u00a0",
  ]);
  gives("normalize-unicode('e&#x301;'), normalize-unicode('é', ' nfd ')", ["\u00e9", "e\u0301"]);
  raises("normalize-unicode('a', 'NFX')", "FOCH0003");
  gives("/a ! (string(), string-length(), normalize-space())", [" x ", 3, "x"], { xml: "<a> x </a>" });
});

test("searching, with and without a collation", () => {
  gives("contains('teapot', 'ap'), starts-with((), ()), ends-with('teapot', 'tea')", [true, true, false]);
  gives("substring-before('a=b=c', '='), substring-after('a=b=c', '='), substring-after('ab', '')", ["a", "b=c", "ab"]);
  gives(`contains('TeaPot', 'APO', ${IGNORING_CASE}), substring-after('TeaPot', 'A', ${IGNORING_CASE})`, [true, "Pot"]);
  gives("contains-token(('x', 'big red'), ' red '), contains-token('bored', 'red'), contains-token('a', '')", [
    true,
    false,
    false,
  ]);
});

test("string-join takes any atomic values, within the limit", () => {
  gives("string-join((1, 2.50, true()), '-'), string-join(())", ["1-2.5-true", ""]);
  raises("string-join(//a, '----------')", "XPDY0130", { xml: "<r><a/><a/><a/></r>", limits: { stringLength: 15 } });
});

test("escaping URIs", () => {
  gives(`encode-for-uri("a b/é'~"), iri-to-uri('/a b%20é{'), escape-html-uri('a b/é')`, [
    "a%20b%2F%C3%A9%27~",
    "/a%20b%20%C3%A9%7B",
    "a b/%C3%A9",
  ]);
});

test("resolving URIs", () => {
  gives("('x', '../x/.', '/x', '//H/x', '?r', '#f', '../../../x') ! resolve-uri(., 'app://Host/a/b?q')", [
    "app://Host/a/x",
    "app://Host/x/",
    "app://Host/x",
    "app://H/x",
    "app://Host/a/b?r",
    "app://Host/a/b?q#f",
    "app://Host/x",
  ]);
  gives("resolve-uri('y')", ["app://host/y"], { baseUri: "app://host/x" });
  raises("resolve-uri('x', 'relative/base')", "FORG0002");
});

test.run();
