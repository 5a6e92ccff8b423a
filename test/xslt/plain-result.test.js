import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "xqc";
import { atRoot, fails, stylesheet, transforms } from "../support/stylesheet.js";

const isPlain = (body) => /\bplain\w*Serializer\b/.test(compile(stylesheet(atRoot(body)), { language: "xslt" }).code);

function plainly(body, expected) {
  assert.ok(isPlain(body), body);
  transforms(atRoot(body), expected);
}

test("a result of constructed nodes in no namespace follows the rules for content", () => {
  plainly(`<a b="1" xml:lang="en"><xsl:attribute name="b">2</xsl:attribute></a>`, `<a b="2" xml:lang="en"/>`);
  plainly(`<a><xsl:sequence select="1, count(*)"/>x<xsl:sequence select="2"/></a>`, "<a>1 1x2</a>");
  plainly(
    `<a><xsl:value-of select="@none"/><xsl:attribute name="b"/><xsl:comment>c</xsl:comment></a>`,
    `<a b=""><!--c--></a>`,
  );
});

test("and their errors", () => {
  const late = `<a><b/><xsl:attribute name="c"/></a>`;
  assert.ok(isPlain(late));
  fails(atRoot(late), "XTDE0410");
  fails(atRoot(`<xsl:attribute name="c"/>`), "XTDE0420");
});

test("a copy, a namespace or a computed name needs the general serializer", () => {
  const bodies = [
    `<xsl:copy-of select="*"/>`,
    `<xsl:copy/>`,
    `<a xmlns="urn:a"/>`,
    `<a xmlns:p="urn:p"/>`,
    `<a my:b=""/>`,
  ];
  for (const body of [...bodies, `<xsl:element name="{name(*)}"/>`]) assert.not(isPlain(body), body);
});

test.run();
