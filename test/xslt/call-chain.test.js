import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "xqc";
import { parseXml } from "xqc/runtime";
import { MODES, thrownBy } from "../support/query.js";
import { scratchProject } from "../support/scratch.js";
import { stylesheet } from "../support/stylesheet.js";

const XML = "<doc><a><a><b n='x'/></a></a></doc>";
const OPTIONS = { language: "xslt", filename: "sheet.xsl" };

const chainOf = (sheet) =>
  thrownBy(() => sheet.serialize(parseXml(XML))).chain.map(({ label, location }) => `${location.line}: ${label}`);

/** The declarations start at line 1, one a line. */
async function hasChain(declarations, expected) {
  const source = stylesheet(declarations.join("\n"));
  for (const [mode, make] of Object.entries(MODES)) assert.equal(chainOf(make(source, OPTIONS)), expected, mode);
  const project = scratchProject({ "built.mjs": compile(source, OPTIONS).code });
  assert.equal(chainOf(await import(pathToFileURL(project.path("built.mjs")))), expected, "built");
}

const LARGE = '<p id="{@id}"><xsl:value-of select="count(*)"/></p>'.repeat(12);

for (const [size, padding] of [
  ["small templates, which are inlined", ""],
  ["large templates", LARGE],
]) {
  test(`an error has the chain of ${size}`, () =>
    hasChain(
      [
        `<xsl:template match="/"><out>${padding}<xsl:apply-templates select="doc/a"/></out></xsl:template>`,
        `<xsl:template match="a"><in>${padding}<xsl:apply-templates/></in></xsl:template>`,
        `<xsl:template match="b">${padding}<xsl:call-template name="last"/></xsl:template>`,
        `<xsl:template name="last">${padding}<xsl:value-of select="my:twice(@n)"/></xsl:template>`,
        `<xsl:function name="my:twice"><xsl:param name="n"/><xsl:sequence select="2 * $n"/></xsl:function>`,
      ],
      [
        '5: function name="my:twice"',
        '4: template name="last"',
        '3: template match="b"',
        '2: template match="a"',
        '1: template match="/"',
      ],
    ));
}

test("a built-in rule is not in it, nor is a call whose error was caught", () =>
  hasChain(
    [
      `<xsl:template match="doc"><xsl:try><xsl:call-template name="fail"/><xsl:catch/></xsl:try><xsl:apply-templates/></xsl:template>`,
      `<xsl:template name="fail"><xsl:sequence select="error()"/></xsl:template>`,
      `<xsl:template match="b" mode="#default"><xsl:message terminate="yes"/></xsl:template>`,
    ],
    ['3: template match="b" mode="#default"', '1: template match="doc"'],
  ));

test("an endless recursion shows once", () =>
  hasChain(
    [
      `<xsl:template match="/"><out><xsl:call-template name="again"/></out></xsl:template>`,
      `<xsl:template name="again"><e><xsl:call-template name="again"/></e></xsl:template>`,
    ],
    ['2: template name="again"', '1: template match="/"'],
  ));

test.run();
