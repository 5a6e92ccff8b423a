import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "xqc";
import { keeps, rewrites } from "../optimizer/plan.js";
import { atRoot, fails, stylesheet, transforms } from "../support/stylesheet.js";

const codeOf = (declarations, version) => compile(stylesheet(declarations, version), { language: "xslt" }).code;

const MIXED = `<xsl:template name="mixed">a<b c="no">b<xsl:comment>no</xsl:comment></b><xsl:sequence select="1, 2, /doc"/>
  <xsl:comment>c</xsl:comment><xsl:text/><xsl:value-of select="3"/><xsl:value-of select="4"/></xsl:template>`;
const XML = { xml: "<doc>d<!--no--></doc>" };

test("a temporary tree that is only atomized is a string", () => {
  const variable = '<xsl:variable name="v"><xsl:call-template name="mixed"/></xsl:variable>';
  const text =
    MIXED + atRoot(`${variable}<xsl:if test="$v != ''"><xsl:value-of select="string-length($v), $v"/></xsl:if>`);
  transforms(text, "8 ab1 2d34", XML);
  assert.not.match(codeOf(text), "collectNodes(");
  const tree = MIXED + atRoot(`${variable}<xsl:value-of select="$v, count($v/*)"/>`);
  transforms(tree, "ab1 2d34 2", XML);
  assert.match(codeOf(tree), "collectNodes(");
});

test("so is one that is passed on, unless some template asks for more than its text", () => {
  const passing = (
    use,
  ) => `${atRoot('<xsl:call-template name="a"><xsl:with-param name="p"><xsl:value-of select="/none"/></xsl:with-param></xsl:call-template>')}
    <xsl:template name="a"><xsl:param name="p">default</xsl:param>
      <xsl:call-template name="b"><xsl:with-param name="q" select="$p"/></xsl:call-template></xsl:template>
    <xsl:template name="b"><xsl:param name="q"/><xsl:value-of select="${use}"/></xsl:template>`;
  const version = "1.0";
  transforms(passing("concat($q = '', string-length($q))"), "true0", { version });
  assert.not.match(codeOf(passing("concat($q = '', string-length($q))"), version), "collectNodes(");
  for (const use of ["boolean($q)", "$q = true()", "count($q/.) = 1"]) transforms(passing(use), "true", { version });
});

test("such a tree has the errors of one that is built", () => {
  const text = (content) => atRoot(`<xsl:variable name="v">${content}</xsl:variable><xsl:value-of select="$v, $v"/>`);
  fails(text('<xsl:attribute name="a"/>'), "XTDE0420");
  fails(text('<a>text<xsl:attribute name="a"/></a>'), "XTDE0410");
  fails(text('<a><xsl:sequence select="map {}"/></a>'), "XTDE0450");
});

test("an attribute's content builds no nodes", () => {
  const attribute = '<a><xsl:attribute name="v" separator="|"><xsl:call-template name="mixed"/></xsl:attribute></a>';
  transforms(MIXED + atRoot(attribute), '<a v="a|b|1|2|d|c|34"/>', XML);
  assert.not.match(codeOf(MIXED + atRoot(attribute)), "collectNodes(");
});

test("the identity template stores no nodes, and has one body for its two alternatives", () => {
  const identity =
    '<xsl:template match="@*|node()"><xsl:copy><xsl:apply-templates select="node()|@*"/></xsl:copy></xsl:template>';
  const xml =
    '<r xmlns="urn:r" xmlns:p="urn:p" p:a="1">t<p:b xmlns:q="urn:q"><c xmlns=""><d q:e="2"/></c></p:b><b/></r>';
  transforms(identity, xml, { xml });
  const code = codeOf(identity, "1.0");
  assert.not.match(code, /mergeHandles|\.push\(/);
  assert.is(code.match(/startCopy\(/g).length, 1);
});

test("XPath 1.0 compares values of unknown type by what they turn out to be", () => {
  const test = (value) =>
    `<xsl:call-template name="t"><xsl:with-param name="v" select="${value}"/></xsl:call-template>`;
  const rules = `${atRoot(["1", "'1'", "'1.0'", "/doc", "/none", "true()", "1 div 0", "/doc | /doc/@a"].map(test).join(""))}
    <xsl:template name="t"><xsl:param name="v"/>
      <xsl:value-of select="concat(number($v = 1), number($v = '1'), number($v != ''), number($v > '0.5'), number($v = false()), ' ')"/>
    </xsl:template>`;
  transforms(rules, "11110 11110 10110 10110 00001 11100 00110 11110 ", {
    version: "1.0",
    xml: '<doc a="1">1.0</doc>',
  });
});

test("steps from one node are merged, and the only item is the first", () => {
  const on = '<r a="1"><x>2</x><y k="">3</y><y>4</y>5<x>6</x></r>';
  rewrites("/r/string-join(text() | y[@k] | @a | x, '')", {
    by: "merge-steps",
    without: "SetOperation",
    on,
    gives: ["12356"],
  });
  keeps("/r/string-join(x[2] | y, '')", { from: "merge-steps", on, gives: ["346"] });
  keeps("/r/string-join(x | y/@k | .//y, '')", { from: "merge-steps", on, gives: ["2346"] });
  rewrites("/r/string(head(@a))", { by: "only-item", without: "Slice", on, gives: ["1"] });
  keeps("/r/string(head(x))", { from: "only-item", on, gives: ["2"] });
  rewrites("/r/node() ! upper-case(.)", { by: "nodes-to-strings", on, gives: ["2", "3", "4", "5", "6"] });
});

test.run();
