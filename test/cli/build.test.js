import { existsSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { createInterface } from "node:readline";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseXml } from "xqc/runtime";
import { scratchProject } from "../support/scratch.js";
import { fails, prints } from "./outcome.js";

const rates = (rate) =>
  `module namespace r = "urn:rates"; declare function r:with-tax($n as xs:integer) { $n * ${rate} };`;

const QUERIES = {
  "queries/total.xq": 'import module namespace r = "urn:rates" at "lib/rates.xqm"; r:with-tax(count(//a))',
  "queries/lib/rates.xqm": rates(2),
  "queries/notes.txt": "not a query",
};

test("builds a module beside its query", async () => {
  const project = scratchProject({ "mon été.xq": "count(//a)" });
  prints(project.xqc(["build", "mon été.xq"]), "mon été.xq.js\n");
  const { default: all } = await project.import("mon été.xq.js");
  assert.equal(all(parseXml("<r><a/><a/></r>")), [2]);
  assert.match(project.read("mon été.xq.js"), /\n\/\/# sourceMappingURL=mon%20%C3%A9t%C3%A9.xq.js.map\n$/);
});

test("--out-dir keeps a folder's layout, and source maps lead back to the queries", async () => {
  const project = scratchProject(QUERIES);
  prints(project.xqc(["build", "queries", "--out-dir", "out"]), "out/lib/rates.xqm.js\nout/total.xq.js\n");
  assert.is((await project.import("out/total.xq.js")).first(parseXml("<a/>")), 2);
  assert.equal((await project.import("out/lib/rates.xqm.js")).withTax(4), [8]);
  assert.equal(JSON.parse(project.read("out/lib/rates.xqm.js.map")).sources, ["../../queries/lib/rates.xqm"]);
  assert.not.match(project.read("out/total.xq.js"), project.path("."));
});

test("a failed build leaves earlier output untouched, and the other queries are built", () => {
  const { xqc, write, read, path } = scratchProject({ "a.xq": "1" });
  xqc(["build", "a.xq"]);
  const earlier = read("a.xq.js");
  write("a.xq", "1 +");
  write("b.xq", "2");
  fails(xqc(["build", "."]), 1, "XPST0003", "a.xq:1:");
  assert.is(read("a.xq.js"), earlier);
  assert.ok(existsSync(path("b.xq.js")));
});

test("two queries may not be built to one file", () => {
  const { xqc } = scratchProject({ "a/q.xq": "1", "b/q.xq": "2" });
  fails(xqc(["build", "a", "b", "--out-dir", "out"]), 2, "would both be built");
});

test("check reports each bad query, and writes nothing", () => {
  const { xqc, path } = scratchProject({ ...QUERIES, "bad/a.xq": "$nope", "bad/b.xpath": "<a/>", "bad/c.xpath": "$n" });
  prints(xqc(["check", "queries"]), "");
  assert.equal(readdirSync(path("queries")), ["lib", "notes.txt", "total.xq"]);
  fails(xqc(["check", "bad"]), 1, "XPST0008", "a.xq:1:1", "XPST0003", "b.xpath:1:1");
  prints(xqc(["check", "bad/c.xpath", "--declare", "n=xs:integer"]), "");
});

test("--watch follows imported modules, new and mended queries, links, and a folder that is made again", async () => {
  const project = scratchProject(QUERIES);
  const child = project.startXqc(["build", "queries", "--watch"]);
  const [output, errors] = [child.stdout, child.stderr].map((input) =>
    createInterface({ input })[Symbol.asyncIterator](),
  );
  const watchdog = setTimeout(() => child.kill(), 60_000);
  async function until(lines, text) {
    for (let line = await lines.next(); !line.done; line = await lines.next()) if (line.value.includes(text)) return;
    assert.unreachable(`never printed: ${text}`);
  }
  try {
    await until(output, "total.xq.js");
    await until(errors, "Watching");
    project.write("queries/lib/rates.xqm", rates(5));
    await until(output, "total.xq.js");
    assert.is((await project.import("queries/total.xq.js")).first(parseXml("<a/>")), 5);
    project.write("queries/new/late.xq", "1 +");
    await until(errors, "XPST0003");
    project.write("queries/new/late.xq", "1 + 1");
    await until(output, "late.xq.js");
    rmSync(project.path("queries"), { recursive: true });
    project.write("queries/again.xq", "1");
    await until(output, "again.xq.js");
    project.write("elsewhere/target.xq", "1");
    symlinkSync(project.path("elsewhere/target.xq"), project.path("queries/link.xq"));
    await until(output, "link.xq.js");
    project.write("elsewhere/target.xq", "2 +");
    await until(errors, "link.xq:1:");
  } finally {
    clearTimeout(watchdog);
    child.kill();
  }
});

test.run();
