import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "xqc";
import { parseXml } from "xqc/runtime";
import { gives, MODES, raises, thrownBy } from "../support/query.js";
import { scratchProject } from "../support/scratch.js";

const sheet = (declarations) =>
  `<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
     xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:my="urn:my" exclude-result-prefixes="#all">${declarations}</xsl:stylesheet>`;

const FILES = {
  "count.xsl": sheet(`<xsl:param name="by" select="1"/>
    <xsl:template match="/"><n>{count(//a) * $by}</n><xsl:result-document href="more"><m/></xsl:result-document></xsl:template>`),
  "fails.xsl": sheet(
    `<xsl:variable name="v" select="error(xs:QName('my:bad'))"/><xsl:template match="/">{$v}</xsl:template>`,
  ),
  "self.xsl": sheet(
    `<xsl:template match="/"><xsl:sequence select="transform(map { 'stylesheet-location': 'self.xsl', 'source-node': . })?output"/></xsl:template>`,
  ),
  "lib.xq": `module namespace l = "urn:l"; declare variable $l:rate as xs:integer external := 2;
    declare function l:scale($n as xs:integer) { $n * $l:rate }; declare %private function l:hidden() { 0 };`,
};
const resolve = (uri) => FILES[uri];
const XML = "<r><a/><a/></r>";
const transforming = (location, more = "") =>
  `transform(map { "stylesheet-location": ${location}, "source-node": . ${more} })`;

test("transform gives each result in the format that is asked for", () => {
  const setting = { xml: XML, resolve };
  const parameters = `, "stylesheet-params": map { QName("", "by"): 5 }`;
  gives(`${transforming(`"count.xsl"`, parameters)} ! (string(?output), name(?more/*))`, ["10", "m"], setting);
  const serialized = `, "delivery-format": "serialized", "serialization-params": map { "omit-xml-declaration": true() }`;
  gives(`${transforming(`"count.xsl"`, serialized)}?output`, ["<n>2</n>"], setting);
  gives(`${transforming(`"count.xsl"`, `, "delivery-format": "raw"`)}?output instance of element(n)`, [true], setting);
});

test("a stylesheet's errors can be caught, and endless recursion is a limit", () => {
  gives(`try { ${transforming(`"fails.xsl"`)} } catch *:bad { "caught" }`, ["caught"], { xml: XML, resolve });
  raises(transforming(`"self.xsl"`), "XPDY0130", { xml: XML, resolve });
});

test("nothing is read without a resolver", () => {
  raises(transforming(`"count.xsl"`), "FOXT0002", { xml: XML });
  raises(`load-xquery-module("urn:l", map { "location-hints": "lib.xq" })`, "FOQM0002");
});

test("a kept program is not used by a run whose files differ", () => {
  const query = MODES.optimized(`string(${transforming(`"count" || ".xsl"`)}?output)`);
  const other = () => sheet(`<xsl:template match="/">other</xsl:template>`);
  assert.is(query.first(parseXml(XML), { resolve }), "2");
  assert.is(query.first(parseXml(XML), { resolve: other }), "other");
  assert.is(thrownBy(() => query.first(parseXml(XML))).code, "FOXT0002");
});

const loading = (rate) =>
  `load-xquery-module("urn:l", map { "location-hints": "lib.xq", "variables": map { QName("urn:l", "rate"): ${rate} } })`;

test("load-xquery-module gives the public functions, over the supplied variables", () => {
  gives(`${loading(3)}?functions ! (map:size(.), .(QName("urn:l", "scale"))(1)(7))`, [1, 21], { resolve });
  raises(loading(`"3"`), "FOQM0005", { resolve });
});

async function built(source, options) {
  const { code } = compile(source, options);
  const project = scratchProject({ "built.mjs": code });
  return { code, project, module: await import(pathToFileURL(project.path("built.mjs"))) };
}

test("a literal is linked, so the built module needs neither the compiler nor a resolver", async () => {
  const resolveModule = () => [{ uri: "lib.xq", source: FILES["lib.xq"] }];
  const source = `string(${transforming(`"count.xsl"`)}?output), ${loading(4)}?variables?*`;
  const { code, module } = await built(source, { resolve, resolveModule });
  assert.not.match(code, "v1/dynamic");
  assert.equal(module.all(parseXml(XML)), ["2", 4]);
});

const evaluating = (attributes, content = "", declarations = "") =>
  sheet(`${declarations}<xsl:variable name="secret" select="1"/><xsl:param name="path"/>
    <xsl:template match="/"><xsl:value-of><xsl:evaluate xpath="$path" ${attributes}>${content}</xsl:evaluate></xsl:value-of></xsl:template>`);

function evaluates(source, path, expected) {
  for (const [mode, make] of Object.entries(MODES)) {
    const run = () => make(source, { language: "xslt" }).first(parseXml(XML), { variables: { path } }).textContent;
    assert.is(/^[A-Z]{4}\d{4}$/.test(expected) ? thrownBy(run).code : run(), expected, `${mode}: ${path}`);
  }
}

test("xsl:evaluate sees its context item, its parameters and the public functions, and no more", () => {
  const functions = `<xsl:function name="my:twice" visibility="public"><xsl:param name="n"/><xsl:sequence select="2 * $n"/></xsl:function>
    <xsl:function name="my:private"><xsl:sequence select="0"/></xsl:function>`;
  const source = evaluating(`context-item="r"`, `<xsl:with-param name="n" select="3"/>`, functions);
  evaluates(source, "my:twice(count(a)) + $n", "7");
  for (const path of ["$secret", "my:private()", "current()", "1 +"]) evaluates(source, path, "XTDE3160");
  evaluates(source, "doc('count.xsl')", "FODC0002");
  evaluates(evaluating(""), ".", "XPDY0002");
});

test("a target expression is within the time limit", () => {
  const query = MODES.optimized(evaluating(""), { language: "xslt", limits: { milliseconds: 200 } });
  const path = "count((1 to 100000000000)[. mod 7 = 9])";
  assert.is(thrownBy(() => query.first(parseXml(XML), { variables: { path } })).code, "XPDY0130");
});

test("a built module compiles as it runs, and interprets where eval is forbidden", async () => {
  const { project } = await built(evaluating(`context-item="."`), { language: "xslt" });
  const script = `import { first } from "./built.mjs"; import { parseXml } from "xqc/runtime";
    console.log(first(parseXml("${XML}"), { variables: { path: "count(//a)" } }).textContent);`;
  const args = ["--disallow-code-generation-from-strings", "--input-type=module", "--eval", script];
  assert.is(execFileSync(process.execPath, args, { cwd: project.path("."), encoding: "utf8" }), "2\n");
});

test.run();
