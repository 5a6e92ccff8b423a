import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseXml } from "xqc/runtime";
import { scratchProject } from "../support/scratch.js";
import { fails, prints } from "./outcome.js";

const sheet = (content, version = "3.0") =>
  `<xsl:stylesheet version="${version}" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">\n${content}</xsl:stylesheet>`;
const AS_TEXT = '<xsl:output method="text"/>';
const writing = (href, attributes = "") =>
  sheet(
    `${AS_TEXT}<xsl:param name="to"/><xsl:template match="/">main<xsl:result-document href="${href}" ${attributes}>é</xsl:result-document></xsl:template>`,
  );

const project = scratchProject({
  "in.xml": "<r><a>1</a><a>2</a></r>",
  "feed.xml": '<feed xmlns="urn:feed"><entry/></feed>',
  "site/main.xsl": sheet(`<xsl:import href="lib/a b.xslt"/>${AS_TEXT}
    <xsl:param name="n" as="xs:integer" select="1" xmlns:xs="http://www.w3.org/2001/XMLSchema"/>
    <xsl:param name="loud" static="yes" select="''"/>
    <xsl:template match="/"><xsl:apply-templates select="//a"/><xsl:text use-when="$loud">!</xsl:text></xsl:template>
    <xsl:template match="/" mode="count"><xsl:value-of select="count(//a)"/></xsl:template>
    <xsl:template name="hello"><xsl:message>working</xsl:message>hello</xsl:template>`),
  "site/lib/a b.xslt": sheet(`<xsl:include href="../../shared/word.xsl"/>
    <xsl:template match="a"><xsl:value-of select="$word || . idiv $n"/></xsl:template>`),
  "shared/word.xsl": Buffer.from(
    `<?xml version="1.0" encoding="ISO-8859-1"?>${sheet('<xsl:variable name="word">é</xsl:variable>')}`,
    "latin1",
  ),
  "entries.xsl": sheet('<xsl:template match="entry">found</xsl:template>', "1.0"),
  "entries.sch": `<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern><rule context="entry"><assert test="@id">no id</assert></rule></pattern></schema>`,
  "needs.xsl": sheet(
    '<xsl:param name="title" required="yes"/><xsl:template match="/"><xsl:message terminate="yes">no</xsl:message></xsl:template>',
  ),
  "latin.xsl": sheet('<xsl:output encoding="ISO-8859-1"/><xsl:template match="/"><a>é€</a></xsl:template>'),
  "writes.xsl": writing("{$to}", 'encoding="ISO-8859-1"'),
  "principal.xsl": sheet(
    '<xsl:template match="/"><xsl:result-document method="text" encoding="UTF-16LE">é</xsl:result-document></xsl:template>',
  ),
});
const { xqc, read, path } = project;
const run = (...args) => xqc(["run", ...args]);

test("runs a stylesheet with its imports, parameters, modes and templates", () => {
  prints(run("site/main.xsl", "in.xml"), "é1é2");
  prints(run("site/main.xsl", "in.xml", "--var", "n=2", "--var", "loud=yes", "--interpret"), "é0é1!");
  prints(run("site/main.xsl", "in.xml", "in.xml", "--mode", "count", "--jobs", "2"), "22");
  const { status, stdout, stderr } = run("site/main.xsl", "--template", "hello");
  assert.equal([status, stdout, stderr], [0, "hello", "working\n"]);
});

test("says what is missing or misplaced", () => {
  fails(run("site/main.xsl"), 1, "needs an input", "--template");
  fails(run("site/main.xsl", "in.xml", "--mode", "other"), 1, "XTDE0045");
  fails(run("needs.xsl", "in.xml"), 1, "XTDE0050", "--var title=");
  fails(run("needs.xsl", "in.xml", "--var", "title=x"), 1, "XTMM9000", "needs.xsl:2:");
  fails(run("site/main.xsl", "in.xml", "--var", "n=0"), 1, "FOAR0001", "site/lib/a b.xslt:3:", "idiv $n");
  fails(run("-e", "1", "--template", "hello"), 2, "is for a stylesheet");
  fails(run("entries.sch", "in.xml"), 2, "xqc validate");
});

test("a pattern that would match but for its namespace gets a hint", () => {
  assert.match(
    run("entries.xsl", "feed.xml").stderr,
    /stylesheet looks for <entry>.*xpath-default-namespace="urn:feed"/s,
  );
  assert.match(
    xqc(["validate", "entries.sch", "feed.xml"]).stderr,
    /schema looks for <entry>.*<ns prefix="p" uri="urn:feed"\/>/s,
  );
  assert.is(run("entries.xsl", "in.xml").stderr, "");
});

test("each result is written in its own encoding", () => {
  prints(run("latin.xsl", "in.xml", "-o", "latin.xml"), "");
  assert.match(read("latin.xml", "latin1"), /encoding="ISO-8859-1"\?>\s*<a>é&#(x20AC|8364);<\/a>\n$/i);
  prints(run("principal.xsl", "in.xml", "-o", "wide.txt"), "");
  assert.match(read("wide.txt", "utf16le"), /^\uFEFF?é$/);
  prints(run("writes.xsl", "in.xml", "--out-dir", "out", "--var", "to=deep/é 1.txt"), "main");
  assert.is(read("out/deep/é 1.txt", "latin1"), "é");
});

test("nothing is written outside --out-dir", () => {
  mkdirSync(path("outside"));
  mkdirSync(path("box"));
  project.write("outside/kept.txt", "earlier");
  symlinkSync(path("outside"), path("box/link"));
  symlinkSync(path("outside/kept.txt"), path("box/file"));
  symlinkSync(path("outside/missing"), path("box/dangling"));
  for (const to of [
    "../outside/a",
    path("outside/a"),
    "%2E%2E/outside/a",
    "link/a",
    "link/new/a",
    "file",
    "dangling/a",
    "urn:a",
  ]) {
    fails(run("writes.xsl", "in.xml", "--out-dir", "box", "--var", `to=${to}`), 1, "cannot write");
  }
  fails(run("writes.xsl", "in.xml", "--var", "to=a"), 1, "--out-dir");
  assert.equal([readdirSync(path("outside")), read("outside/kept.txt")], [["kept.txt"], "earlier"]);
});

test("the other results are written even when nobody reads the principal one", async () => {
  const child = project.startXqc(["run", "writes.xsl", "in.xml", "--out-dir", "unread", "--var", "to=a"]);
  child.stdout.destroy();
  await once(child, "close");
  assert.ok(existsSync(path("unread/a")));
});

test("builds a folder of stylesheets, in which a part need not stand alone", async () => {
  prints(xqc(["check", "site"]), "");
  fails(xqc(["check", "site/lib/a b.xslt"]), 1, "XPST0008");
  prints(xqc(["build", "site", "needs.xsl", "--static", "loud=yes"]), "site/main.xsl.js\nneeds.xsl.js\n");
  assert.is((await project.import("site/main.xsl.js")).default(parseXml("<a>4</a>"), { variables: { n: 2 } }), "é2!");
  assert.not.match(read("site/main.xsl.js") + read("site/main.xsl.js.map"), path("."));
  const { sources } = JSON.parse(read("site/main.xsl.js.map"));
  assert.ok(
    sources.includes("lib/a b.xslt") && sources.every((source) => existsSync(path(`site/${source}`))),
    String(sources),
  );
  assert.match(read("site/main.xsl.d.ts"), /n\?: number.*export default serialize/s);
  assert.match(read("needs.xsl.d.ts"), /title: unknown.*options: Options\): string/s);
});

test("explain and bench take stylesheets and schemas", () => {
  assert.match(xqc(["explain", "entries.xsl"]).stdout, "found");
  assert.match(xqc(["explain", "entries.sch"]).stdout, "entry");
  for (const file of ["site/main.xsl", "entries.sch"])
    assert.match(xqc(["bench", file, "in.xml"]).stdout, "times as fast");
});

test("exact numbers keep every digit of JSON, and decimals can go out as strings", () => {
  project.write("ids.jsonl", '{"id":9007199254740993,"price":1.005}\n{"id":1,"price":2.50}\n');
  const query = ["-e", "?id, round(?price, 2)", "ids.jsonl", "--numbers", "exact"];
  prints(run(...query), "9007199254740993\n1.01\n1\n2.5\n");
  prints(run(...query, "--json", "--decimals", "string"), '[9007199254740993,"1.01"]\n[1,"2.5"]\n');
  fails(run("-e", "sum((1 to 100000000000) ! (. mod 7))", "--limit", "milliseconds=50"), 1, "limits.milliseconds");
});

test.run();
