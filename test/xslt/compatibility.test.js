// What stylesheets in wide use rely on, because the processors that they were written for allow it.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { atRoot, eachTransform, fails, transforms } from "../support/stylesheet.js";

test("an untyped grouping key stays untyped, and is compared as a string", () => {
  const next = `<xsl:function name="my:next"><xsl:param name="n" as="xs:integer"/><xsl:sequence select="$n + 1"/></xsl:function>`;
  const grouped = (how) =>
    atRoot(`<xsl:for-each-group select="//@k, '2', 2" ${how}=".">
      <xsl:value-of select="current-grouping-key()[. instance of xs:untypedAtomic] ! my:next(.), count(current-group())"/>,</xsl:for-each-group>`);
  const xml = '<r><a k="1"/><a k="01"/><a k="2"/></r>';
  for (const how of ["group-by", "group-adjacent"]) transforms(next + grouped(how), "2 1,2 1,3 2,1,", { xml });
});

test("in XSLT 1.0, standalone does not ask for a single element", () => {
  const sheet = `<xsl:output standalone="no"/>${atRoot("<a/><b/>")}`;
  eachTransform(sheet, { version: "1.0" }, (run) => assert.match(run("serialize"), /standalone="no"\?>\s*<a\/><b\/>$/));
  fails(sheet, "SEPM0004");
});

test("in XSLT 1.0, a document that the resolver cannot give is a warning", () => {
  const sheet = atRoot('<xsl:value-of select="count(document(//@href))"/>');
  const xml = '<r><a href="good.xml"/><a href="lost.xml"/><a href="cut.xml"/></r>';
  const resolve = (uri) => ({ "good.xml": "<a/>", "cut.xml": "<a>" })[uri];
  eachTransform(sheet, { xml, version: "1.0", resolve }, (run) => {
    const warnings = [];
    assert.match(run("serialize", { message: (text) => warnings.push(text) }), /1$/);
    assert.match(warnings.join(), /lost\.xml.*not found.*cut\.xml.*not well-formed/);
  });
  fails(sheet, "FODC0002", { xml, version: "1.0" });
  fails(sheet, "FODC0002", { xml, resolve });
});

test("saxon:output is available, and writes a document", () => {
  const sheet =
    atRoot(`<xsl:if test="element-available('s:output')" xmlns:s="http://icl.com/saxon" extension-element-prefixes="s">
    <s:output href="out/a.txt" method="text">a</s:output></xsl:if>`);
  eachTransform(sheet, { version: "1.0" }, (run) => {
    const written = [];
    run("serialize", { write: (...document) => written.push(document.slice(0, 2)) });
    assert.equal(written, [["out/a.txt", "a"]]);
  });
});

const DYN = 'xmlns:dyn="http://exslt.org/dynamic"';

test("dyn:evaluate sees the focus and the variables in scope, and computes no other", () => {
  const sheet = `<xsl:variable name="my:step" select="10"/><xsl:variable name="hidden" select="0"/>
    <xsl:variable name="never" select="error()"/>
    ${atRoot(`<xsl:variable name="hidden" select="1"/><xsl:for-each select="//test">
      <xsl:value-of select="count(//n[dyn:evaluate(current())])" ${DYN}/></xsl:for-each>`)}`;
  const xml = "<r><n>1</n><n>11</n><n>21</n><test>. > $my:step+$hidden</test><test>. > '2'</test><test> </test></r>";
  transforms(sheet, "120", { xml, version: "1.0", compile: { exsltDynamic: true } });
});

test("dyn:evaluate is there only when it is asked for", () => {
  const sheet = atRoot(`<xsl:value-of select="function-available('dyn:evaluate')" ${DYN}/>`);
  transforms(sheet, "true", { compile: { exsltDynamic: true } });
  transforms(sheet, "false");
});

test.run();
