import { test } from "uvu";
import * as assert from "uvu/assert";
import { atRoot, eachTransform, fails, transforms } from "../support/stylesheet.js";

const xml =
  '<r><g><a id="1" k="x" n="1"/><a id="2" k="y" n="02"/></g><g><b id="3" k="x"/><a id="4" k="X" n="2"/><a id="5" k=""/></g></r>';
const ids = (call) => atRoot(`<xsl:for-each select="${call}"><xsl:value-of select="@id"/></xsl:for-each>`);
const finds = (keys, call, expected, setting) => transforms(keys + ids(call), expected, { xml, ...setting });
const BY_K = '<xsl:key name="k" match="a" use="@k"/>';

test("gives the nodes of all declarations, in document order and once each", () => {
  const keys = `${BY_K}<xsl:key name="k" match="b | a" use="@k, @k"/>`;
  finds(keys, "key('k', 'x')", "13");
  finds(keys, "key('k', ('y', 'x', 'y'))", "123");
  finds(keys, "key('k', //b/@k)", "13");
});

test("no value finds nothing, not the nodes under the empty string", () => {
  for (const version of ["1.0", "3.0"]) {
    finds(BY_K, "key('k', @missing)", "", { version });
    finds(BY_K, "key('k', '')", "5", { version });
  }
});

test("compares by type, but as strings in XSLT 1.0", () => {
  finds('<xsl:key name="n" match="a" use="@n"/>', "key('n', 2)", "");
  finds('<xsl:key name="n" match="a" use="@n"/>', "key('n', 2)", "4", { version: "1.0" });
  finds('<xsl:key name="n" match="a" use="number(@n)"/>', "key('n', 2)", "24");
  finds('<xsl:key name="n" match="a" use="number(@n)"/>', "key('n', number('x'))", "");
  finds('<xsl:key name="n" match="a" use="number(@n), @k"/>', "key('n', 'y') | key('n', 1)", "12");
});

test("takes composite values and collations", () => {
  finds('<xsl:key name="c" match="a" use="@k, number(@n)" composite="yes"/>', "key('c', ('y', 2))", "2");
  finds('<xsl:key name="c" match="a" use="@k, number(@n)" composite="yes"/>', "key('c', 'y')", "");
  const collation = "http://www.w3.org/2013/collation/UCA?strength=secondary";
  finds(`<xsl:key name="c" match="a" use="@k" collation="${collation}"/>`, "key('c', 'x')", "14");
});

test("searches a subtree, a temporary tree, and by a computed name", () => {
  finds('<xsl:key name="k" match="*" use="@k"/>', "key('k', 'x', /r/g[2])", "3");
  finds(`${BY_K}<xsl:variable name="t"><a id="9" k="x"/></xsl:variable>`, "key('k', 'x', $t)", "9");
  finds(`${BY_K}<xsl:key name="my:r" match="b" use="@k"/>`, "key('my:' || name(*), 'x')", "3");
});

test("evaluates each node's value once, however many searches there are", () => {
  const declarations = `<xsl:key name="k" match="a" use="trace(@k)"/>${ids("//a/key('k', @k)")}`;
  eachTransform(declarations, { xml }, (run, label) => {
    let count = 0;
    run("serialize", { trace: () => count++ });
    assert.is(count, 4, label);
  });
});

test("refuses an unknown key, one that depends on itself, and a tree without a document", () => {
  fails(BY_K + ids("key('other', 'x')"), "XTDE1260", { xml });
  fails(`<xsl:key name="k" match="a" use="key('k', 'x')"/>${ids("key('k', 'x')")}`, "XTDE0640", { xml });
  fails(`${BY_K}<xsl:variable name="e" as="element()"><a/></xsl:variable>${ids("key('k', 'x', $e)")}`, "XTDE1270");
  fails(`${BY_K}<xsl:key name="k" match="b" use="@k" composite="yes"/>`, "XTSE1222");
});

test.run();
