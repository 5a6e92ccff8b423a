import { readFileSync } from "node:fs";
import { Document } from "slimdom";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile, interpret, prepare, XQueryError } from "xqc";
import { parseXml, toDom } from "xqc/runtime";
import { fails, prints } from "../cli/outcome.js";
import { gives, thrownBy } from "../support/query.js";
import { scratchProject } from "../support/scratch.js";

test("arguments and options of the wrong type raise XQueryErrors", () => {
  const importing = "import module namespace m = 'urn:m'; 1";
  const calls = [
    () => compile("1", null),
    () => compile("1", { language: "xslt" }),
    () => compile("1", { filename: 5 }),
    () => compile("1", { variables: { a: null } }),
    () => compile(importing, { resolveModule: "m.xq" }),
    () => compile(importing, { resolveModule: () => "m.xq" }),
    () => prepare("trace(1)").all(undefined, { trace: true }),
    () => prepare("implicit-timezone()").all(undefined, { timezone: {} }),
    () => parseXml("<a/>", null),
    () => parseXml("<a/>", { projection: true }),
    () => toDom("<a/>", new Document()),
  ];
  for (const call of calls) assert.instance(thrownBy(call), XQueryError, String(call));
});

test("literals, comments and file names stay text in a module and its map", async () => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: the text is meant to look like code.
  const text = '*/ `${globalThis.escaped = 1}` \\" \u2028 </script>';
  const filename = "a\n*/ globalThis.escaped = 1; //.xq";
  const { code, map } = compile(`(: ${text} :) '${text}'`, { filename });
  const module = await scratchProject({ "query.js": code }).import("query.js");
  assert.equal([module.all(), map.sources, globalThis.escaped], [[text], [filename], undefined]);
});

test("inherited properties are not seen, and a cycle is an error", () => {
  const cyclic = {};
  cyclic.self = [cyclic];
  for (const load of [prepare, interpret]) {
    assert.equal(load("?constructor, ?__proto__").all({}), []);
    assert.equal(Object.keys(load("map { '__proto__': map {} }").first()), ["__proto__"]);
    for (const query of ["serialize(., map { 'method': 'json' })", "map:find(., 'other')"]) {
      assert.is(thrownBy(() => load(query).all(cyclic)).code, "XPDY0130");
    }
  }
});

test("without a resolver, a query sees no file and no environment", () => {
  gives(`unparsed-text-available("${import.meta.url}"), available-environment-variables()`, [false]);
});

test("the documented worker runs a query, and ends one that loops", async () => {
  const page = readFileSync(new URL("../../docs/limits.md", import.meta.url), "utf8");
  const [sample] = /\/\/ untrusted\.js[^`]*/.exec(page);
  const { runUntrusted } = await scratchProject({ "untrusted.js": sample }).import("untrusted.js");
  assert.is(await runUntrusted("count(//b)", "<a><b/></a>", 60_000), "1");
  const loop = "declare function local:f() { local:f() }; local:f()";
  assert.match(await runUntrusted(loop, "<a/>", 500).catch(String), "ran out of time");
});

test("the command line has a deep stack, whose size can be changed", () => {
  const { xqc } = scratchProject();
  const query = "declare function local:f($n) { if ($n = 0) then 0 else 1 + local:f($n - 1) }; local:f(100000)";
  for (const flags of [[], ["--interpret"]]) {
    prints(xqc(["run", "-e", query, ...flags]), "100000\n");
    fails(xqc(["run", "-e", query, ...flags], { env: { ...process.env, XQC_STACK_MB: "1" } }), 1, "XPDY0130");
  }
});

test("a DOM attribute that reuses its element's prefix for another namespace gets its own", () => {
  const element = new Document().createElementNS("urn:element", "p:a");
  element.setAttributeNS("urn:attribute", "p:b", "1");
  const copy = parseXml(prepare(".").serialize(element));
  assert.equal(prepare("*/(., @*)/namespace-uri()").all(copy), ["urn:element", "urn:attribute"]);
});

test.run();
