import { test } from "uvu";
import * as assert from "uvu/assert";
import { gives, MODES, thrownBy } from "../support/query.js";
import { atRoot, stylesheet, transforms } from "../support/stylesheet.js";

const DEPTH = 20000;
const nested = (content) => `${'<a xmlns:p="urn:p">'}${"<a>".repeat(DEPTH)}${content}${"</a>".repeat(DEPTH + 1)}`;
const DEEP = { xml: nested("<b/>text"), trees: ["native"] };
const RULES = '<xsl:template match="b">found </xsl:template><xsl:template match="a[@never]"/>';

test("the built-in rules take no stack for a document's depth", () => {
  transforms(RULES, "found text", DEEP);
  transforms(`<xsl:mode on-no-match="shallow-skip"/>${RULES}`, "found ", DEEP);
  transforms(`<xsl:mode on-no-match="shallow-copy"/>${RULES}`, nested("found text"), DEEP);
});

test("the built-in rules give each node its place among its siblings, and pass parameters on", () => {
  const rules = `${atRoot('<xsl:apply-templates><xsl:with-param name="p" select="7"/></xsl:apply-templates>')}
    <xsl:template match="b|@x"><xsl:param name="p"/><xsl:value-of select="position(), last(), $p"/>;</xsl:template>`;
  const xml = "<r><b/><a><e/><a><b/></a><b/></a><a/><b/></r>";
  transforms(rules, "1 4 7;1 1 7;3 3 7;4 4 7;", { xml });
  const copied = '<r>1 4 7;<a><e/><a>1 1 7;</a>3 3 7;</a><a y="1">2 2 7;</a>4 4 7;</r>';
  transforms(`<xsl:mode on-no-match="shallow-copy"/>${rules}`, copied, {
    xml: xml.replace("<a/>", '<a y="1" x="2"/>'),
  });
});

test("what the built-in rules give is a sequence, where no tree takes it", () => {
  const rules = `<xsl:mode name="m" on-no-match="shallow-skip"/>
    <xsl:template match="b" mode="m"><xsl:sequence select="."/></xsl:template>
    ${atRoot(`<xsl:variable name="all" as="element()*"><xsl:apply-templates mode="m"/></xsl:variable>
      <xsl:value-of select="count($all), count($all | //b)"/>`)}`;
  transforms(rules, "2 2", { xml: "<r><a><b/></a><b/></r>" });
});

test("an endless recursion of tail calls ends in an error", () => {
  const endless = {
    optimized: `${atRoot('<xsl:call-template name="t"/>')}<xsl:template name="t"><xsl:call-template name="t"/></xsl:template>`,
    unoptimized: atRoot('<xsl:apply-templates select="."/>'),
    interpreted: `${atRoot('<xsl:value-of select="my:f()"/>')}<xsl:function name="my:f"><xsl:sequence select="my:f()"/></xsl:function>`,
  };
  for (const [mode, declarations] of Object.entries(endless)) {
    const { serialize } = MODES[mode](stylesheet(declarations), { language: "xslt" });
    assert.is(thrownBy(() => serialize(MODES[mode]("document { <a/> }").first()), mode).code, "XPDY0130");
  }
});

test("a recursion that adds to its result takes no stack, though it constructs nothing", () => {
  gives(
    "declare function local:f($n) { if ($n eq 0) then () else ($n, local:f($n - 1)) }; sum(local:f(100000))",
    [5000050000],
  );
  const iterate = '<xsl:iterate select="1 to 100000"><xsl:sequence select="."/></xsl:iterate>';
  const sum = `<xsl:variable name="all" as="xs:integer*">${iterate}</xsl:variable><xsl:value-of select="sum($all)"/>`;
  transforms(atRoot(sum), "5000050000", { trees: ["native"] });
});

test.run();
