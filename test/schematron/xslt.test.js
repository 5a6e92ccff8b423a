import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseXml } from "xqc/runtime";
import { BASE, finds, inEachMode, pattern, rule, says, schema } from "./schemas.js";

const REFERENCES = '<r><def id="a">A</def><def id="b">B</def><use ref="b"/><use ref="c"/></r>';

test("current() is the rule's node, in a test and in a context", () => {
  const content = rule("use[../def/@id = current()/@ref]", says("//def[@id = current()/@ref]"));
  finds(schema(pattern(content)), REFERENCES, ["B"]);
});

test("xsl:key serves key(), and may use the schema's prefixes and variables", () => {
  const content = `<let name="mark" value="'#'"/><xsl:key name="k" match="def" use="concat($mark, xs:string(@id))"/>`;
  finds(schema(content + pattern(rule("use", says("key('k', concat('#', @ref))")))), REFERENCES, ["B", ""]);
});

test("Schematron 1.5 has its own namespace, and keys in rules", () => {
  const source = `<schema xmlns="http://www.ascc.net/xml/schematron"><pattern name="references">
    <rule context="def"><key name="k" path="@id"/></rule>
    <rule context="use"><assert test="key('k', @ref)"><name/> is <emph>lost</emph></assert></rule></pattern></schema>`;
  finds(source, REFERENCES, ["use is lost"]);
});

test("xsl:function and xsl:variable use the schema's prefixes", () => {
  const content = `<ns prefix="u" uri="urn:u"/><xsl:variable name="weights" select="3, 1"/>
    <xsl:function name="u:check" as="xs:string"><xsl:param name="code" as="xsd:string"/>
      <xsl:variable name="products" as="xs:integer*">
        <xsl:for-each select="string-to-codepoints($code)">
          <xsl:variable name="at" select="position()"/><xsl:sequence select="(. - 48) * $weights[$at mod 2 + 1]"/>
        </xsl:for-each>
      </xsl:variable>
      <xsl:choose>
        <xsl:when test="sum($products) mod 10 = 0"><xsl:value-of select="'good'"/></xsl:when>
        <xsl:otherwise><xsl:if test="$code">bad</xsl:if></xsl:otherwise>
      </xsl:choose>
    </xsl:function>${pattern(rule("n", `<xsl:variable name="v" select="u:check(.)"/>${says("$v")}`))}`;
  finds(schema(content), "<r><n>13</n><n>14</n></r>", ["good", "bad"]);
});

test("a let may have content, and a type", () => {
  const content = `<let name="codes"><c xmlns="">x</c><c xmlns="">y</c></let>
    ${pattern(rule("r", `<let name="n" as="xs:integer" value="@n"/><let name="t">a<value-of select="$n"/></let>${says("$codes/c, $n instance of xs:integer, $t")}`))}`;
  finds(schema(content), '<r n="1"/>', ["x y true a1"]);
});

test("a message may hold XSLT instructions", () => {
  const text = `<xsl:variable name="all" select="*"/><xsl:for-each select="$all"><name/>,</xsl:for-each> <value-of select="count($all)"/>`;
  finds(schema(pattern(rule("r", `<report test="*">${text}</report>`))), "<r><a/><b/></r>", ["a,b,2"]);
});

test("EXSLT's functions are there", () => {
  const content = `<ns prefix="str" uri="http://exslt.org/strings"/>${pattern(rule("r", says("count(str:tokenize(.))")))}`;
  finds(schema(content, 'queryBinding="exslt"'), "<r>a b c</r>", ["3"]);
});

test("a code list that the compiler finds is built in", () => {
  const content = rule(
    "c",
    `<assert test=". = document('lists/codes.xml')/codes/code"><value-of select="."/></assert>`,
  );
  const files = { "lists/codes.xml": "<codes><code>EUR</code></codes>" };
  finds(schema(pattern(content), ""), "<r><c>EUR</c><c>XYZ</c></r>", ["XYZ"], { files });
});

test("documents are relative to the input, and their rules see their own root", () => {
  const files = { [`${BASE}1.xml`]: '<a k="1"/>', [`${BASE}2.xml`]: '<a k="2"/>' };
  const source = schema(
    `<pattern documents="//part/@href">${rule("a", says("/a/@k"))}</pattern>${pattern(rule("a", says("/a/@k")))}`,
  );
  const xml = '<a k="0"><part href="1.xml"/><part href="2.xml"/></a>';
  const run = { resolve: (uri) => files[uri] };
  finds(source, xml, ["1", "2", "0"], { run });
  inEachMode(source, {}, ({ serialize }) => {
    const svrl = serialize(parseXml(xml, { baseUri: `${BASE}input.xml` }), run);
    assert.match(svrl, `<svrl:active-pattern documents="${BASE}1.xml ${BASE}2.xml"/>`);
  });
});

test("a property may copy nodes", () => {
  const content = `${pattern(rule("a", '<report test="b" properties="p"/>'))}
    <properties><property id="p" scheme="s"><xsl:copy-of select="b"/></property></properties>`;
  inEachMode(schema(content), {}, ({ serialize }) => {
    const expected =
      '<svrl:property-reference property="p" scheme="s"><svrl:text><b k="1"/></svrl:text></svrl:property-reference>';
    assert.match(serialize(parseXml('<a><b k="1"/></a>')), expected);
  });
});

test.run();
