import { parseXmlDocument } from "slimdom";
import { test } from "uvu";
import { gives, raises } from "../support/query.js";

const xml = '<r xmlns:p="urn:p" xml:lang="en-GB"><a n="1"><b/><c/></a><p:d><e/>t</p:d><a xml:id="i"/></r>';

function givesOnBothTrees(query, expected, setting = {}) {
  gives(query, expected, { xml, ...setting });
  gives(query, expected, { input: parseXmlDocument(xml), ...setting });
}

const names = (path, expected) => givesOnBothTrees(`string-join((${path}) ! name(), " ")`, [expected]);

test("set operations give document order without duplicates", () => {
  names("(//e, //b, //e) | //c", "b c e");
  names("//* intersect (//e, //b)", "b e");
  names("//* except (//a, /*)", "b c p:d e");
});

test("following and preceding skip descendants and ancestors", () => {
  names("//c/following::*", "p:d e a");
  names("//@n/following::*[position() < 3]", "b c");
  names("//e/preceding::*", "a b c");
  names("//e/preceding::*[1], //@n/preceding::*", "c");
});

test("the namespace axis", () => {
  const xpath = { language: "xpath" };
  givesOnBothTrees("//e/namespace::* ! name()", ["xml", "p"], xpath);
  givesOnBothTrees("//e/namespace::p is //e/namespace::p, //e/namespace::p/.. is //e", [true, true], xpath);
  givesOnBothTrees("(//@n | //a[1]/namespace::p | //a[1]) ! name()", ["a", "p", "n"], xpath);
});

test("a constructed namespace node has no parent", () => {
  gives("namespace p {'urn:p'} ! (name(), string(), exists(..), root() is .)", ["p", "urn:p", false, true]);
});

test("names and namespaces", () => {
  givesOnBothTrees("//*:d ! (name(), local-name(), namespace-uri(), string(node-name()))", [
    "p:d",
    "d",
    "urn:p",
    "p:d",
  ]);
  givesOnBothTrees("name(/), name(()), count(node-name(//text()))", ["", "", 0]);
  givesOnBothTrees("in-scope-prefixes(//e), namespace-uri-for-prefix('p', //e)", ["xml", "p", "urn:p"]);
  givesOnBothTrees("resolve-QName('p:x', //e) eq QName('urn:p', 'x')", [true]);
  raises("resolve-QName('q:x', /*)", "FONS0004", { xml });
});

test("path, root, has-children, nilled and lang", () => {
  givesOnBothTrees("(/, //a[2], //@n) ! path()", ["/", "/Q{}r[1]/Q{}a[2]", "/Q{}r[1]/Q{}a[1]/@n"]);
  givesOnBothTrees("root(//e) is /, //a ! has-children(), nilled(/*)", [true, true, false, false]);
  givesOnBothTrees("//e ! (lang('EN'), lang('en-gb'), lang('e'))", [true, true, false]);
});

test("innermost and outermost", () => {
  names("innermost(//*)", "b c e a");
  names("outermost((//e, //b, //@n, //a[1]))", "a e");
});

test("generate-id tells nodes apart", () => {
  givesOnBothTrees("count(distinct-values((//*, //*, <a/>, <a/>) ! generate-id()))", [9]);
});

test("id and idref", () => {
  names("id('x i')", "a");
  const typed = '<!DOCTYPE r [<!ATTLIST a k ID #IMPLIED to IDREFS #IMPLIED>]><r><a k="x"/><a k="y" to="x y"/></r>';
  gives("element-with-id(('y', 'x')) ! string(@k), idref('x') ! name()", ["x", "y", "to"], { xml: typed });
  raises("id('x', <a/>)", "FODC0001");
});

test("deep-equal", () => {
  gives("deep-equal(<a x='1' y='2'><!--c--><b/></a>, <a y='2' x='1'><b/><?p?></a>)", [true]);
  gives("deep-equal(<a><b/><c/></a>, <a><b><c/></b></a>), deep-equal(<a x='1'/>, <a/>)", [false, false]);
  gives("deep-equal(map {1: [0e0 div 0]}, map {1.0: [0e0 div 0]}), deep-equal([1, 2], [(1, 2)])", [true, false]);
  raises("deep-equal(true#0, true#0)", "FOTY0015");
  const deep = "<a>".repeat(20_000) + "</a>".repeat(20_000);
  gives("deep-equal(., document {.}), count(outermost(//a))", [true, 1], { xml: deep });
});

test.run();
