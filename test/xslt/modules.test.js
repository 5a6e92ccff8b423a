import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile, prepare } from "xqc";
import { parseXml } from "xqc/runtime";
import { thrownBy } from "../support/query.js";
import { atRoot, fails, stylesheet, transforms } from "../support/stylesheet.js";

const XSL = 'xmlns:xsl="http://www.w3.org/1999/XSL/Transform"';
const language = "xslt";

test("static parameters, use-when and shadow attributes", () => {
  const declarations = `<xsl:param name="n" static="yes" select="1"/>${atRoot('<a xsl:use-when="$n = 2"/><xsl:value-of _select="{$n} * 2"/>')}`;
  transforms(declarations, "2");
  transforms(declarations, "<a/>4", { compile: { staticParameters: { n: 2 } } });
});

test("a later version's elements and attributes are passed over", () => {
  const body = '<xsl:new><xsl:fallback>old</xsl:fallback></xsl:new><xsl:text new="">!</xsl:text>';
  transforms(`<xsl:new/>${atRoot(body)}`, "old!", { version: "9.0" });
  fails(atRoot(body), "XTSE0090");
});

test("a simplified stylesheet", () => {
  const sheet = prepare(`<p ${XSL} xsl:version="1.0" n="{name(*)}"/>`, { language });
  assert.ok(sheet.serialize(parseXml("<doc/>")).endsWith('<p n="doc"/>'));
});

test("XML text is refused as the input, unless a rule takes strings", () => {
  const run = (declarations) => prepare(stylesheet(declarations), { language }).first("<a/>").textContent;
  assert.match(thrownBy(() => run("")).message, "parseXml");
  assert.is(run('<xsl:template match=".">taken</xsl:template>'), "taken");
});

test("a mistake is placed in the module that holds it", () => {
  const included = `<xsl:stylesheet ${XSL} version="3.0">\n<xsl:template match="a">\n  <b c="&#x20;{1 + $none}"/></xsl:template></xsl:stylesheet>`;
  const options = { language, baseUri: "file:///site/main.xsl", resolve: () => included };
  const error = thrownBy(() => compile(stylesheet('<xsl:include href="parts/a.xsl"/>'), options));
  assert.is(error.code, "XPST0008");
  assert.equal(error.location, { file: "file:///site/parts/a.xsl", line: 3, column: 20 });
});

test("modules that are missing or circular", () => {
  fails('<xsl:import href="a.xsl"/>', "XTSE0165");
  fails('<xsl:include href="a.xsl"/>', "XTSE0180", {
    compile: { resolve: () => stylesheet('<xsl:include href="a.xsl"/>') },
  });
});

function library(version, visibility) {
  return `<xsl:package ${XSL} xmlns:my="urn:my" name="urn:lib" package-version="${version}" version="3.0">
    <xsl:function name="my:inner" visibility="${visibility}">v${version}</xsl:function>
    <xsl:function name="my:outer" visibility="public"><xsl:sequence select="'(' || my:inner() || ')'"/></xsl:function>
    <xsl:function name="my:hidden"/>
  </xsl:package>`;
}

const withLibraries = (visibility = "public") => ({
  compile: {
    packages: ["1.9", "1.10", "2.0"].map((uri) => ({ name: "urn:lib", uri })),
    resolve: (uri) => library(uri, visibility),
  },
});
const using = (range, content = "") =>
  `<xsl:use-package name="urn:lib" package-version="${range}">${content}</xsl:use-package>`;
const calls = (name) => atRoot(`<xsl:value-of select="my:${name}()"/>`);

test("the latest package in the range is used, and its private components stay its own", () => {
  transforms(using("1.*") + calls("outer"), "(v1.10)", withLibraries());
  fails(using("*"), "XPTY0004", { compile: { packages: "lib.xsl" } });
  fails(using("3+"), "XTSE3000", withLibraries());
  fails(using("*") + calls("hidden"), "XPST0017", withLibraries());
});

test("an override reaches the library's own calls", () => {
  const override = `<xsl:override><xsl:function name="my:inner"><xsl:sequence select="xsl:original() || '+'"/></xsl:function></xsl:override>`;
  transforms(using("2", override) + calls("outer"), "(v2.0+)", withLibraries());
  fails(using("2", override), "XTSE3060", withLibraries("final"));
});

test.run();
