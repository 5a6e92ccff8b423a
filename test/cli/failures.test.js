import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, openSync, readdirSync, watch } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { BIN, scratchProject } from "../support/scratch.js";
import { fails, prints } from "./outcome.js";

const { xqc, path, startXqc, read } = scratchProject({
  "cut.xml": "<r><a>1</a><a>2",
  "good.xml": "<r><a>3</a></r>",
  "data/in [1].xml": "<r><a/><a/></r>",
  "nulls.jsonl": '{"n":1}\nnull\n{"n":2}\n',
  "out/kept.txt": "earlier",
});
const run = (query, ...args) => xqc(["run", "-e", query, ...args]);

test("a failing file's output ends its line, in each format", () => {
  const cases = [
    ["//a/number()", "[1]\n[3]\n", "--json"],
    ["//a/number()", "[1]\n[3]\n", "--json", "--jobs", "2"],
    ["<all>{ //a }</all>", "<all><a>1</a>\n<all><a>3</a></all>\n"],
    ['declare option output:method "text"; //a', "1\n3\n"],
    ['declare option output:item-separator ","; //a', "<a>1</a>\n<a>3</a>\n"],
  ];
  for (const [query, expected, ...flags] of cases) {
    const { status, stdout } = run(query, "cut.xml", "good.xml", ...flags);
    assert.equal([status, stdout], [1, expected], query);
  }
});

async function statusWithClosed(child, ...streams) {
  for (const name of streams) child[name].destroy();
  const [status] = await once(child, "close");
  return status;
}

test("a reader that stops does not cut a build short, nor hide a failure", async () => {
  const many = scratchProject(Object.fromEntries([1, 2, 3, 4].map((n) => [`q/${n}.xq`, `${n}`])));
  assert.is(await statusWithClosed(many.startXqc(["build", "q"]), "stdout"), 0);
  assert.ok(existsSync(many.path("q/4.xq.js")));
  many.write("q/0.xq", "1 +");
  assert.is(await statusWithClosed(many.startXqc(["check", "q"]), "stdout", "stderr"), 1);
  assert.is(await statusWithClosed(many.startXqc(["nonsense"]), "stdout", "stderr"), 2);
  for (const jobs of ["1", "2"]) {
    const child = startXqc(["run", "-e", "//a", "absent.xml", "good.xml", "--jobs", jobs]);
    assert.is(await statusWithClosed(child, "stdout"), 1);
  }
});

test("a signal leaves the earlier file and no draft", async () => {
  const endless = "declare function local:on($n) { if ($n < 0) then $n else local:on(1 - $n) }; local:on(count(//a))";
  for (const [signal, input] of [
    ["SIGINT", "good.xml"],
    ["SIGTERM", "-"],
  ]) {
    const watcher = watch(path("out"));
    const child = startXqc(["run", "-e", endless, input, "-o", "out/kept.txt"]);
    await once(watcher, "change");
    watcher.close();
    child.kill(signal);
    assert.equal(await once(child, "close"), [null, signal]);
    assert.equal([readdirSync(path("out")), read("out/kept.txt")], [["kept.txt"], "earlier"]);
  }
});

const withFullDevice = existsSync("/dev/full") ? test : test.skip;

withFullDevice("a full disk is blamed on the output, once", () => {
  const query = ["run", "-e", "//a", "good.xml", "good.xml"];
  const stdio = ["ignore", openSync("/dev/full", "w"), "pipe"];
  for (const [{ status, stderr }, name] of [
    [xqc([...query, "-o", "/dev/full"]), "/dev/full"],
    [xqc(query, { stdio }), "to standard output"],
    [xqc([...query, "--jobs", "2"], { stdio }), "to standard output"],
  ]) {
    assert.equal([status, stderr], [1, `error: cannot write ${name}: the disk is full\n`]);
  }
});

test("-o - is standard output, and a place that cannot be written is named", () => {
  prints(run("1", "-o", "-"), "1\n");
  assert.not(existsSync(path("-")));
  fails(run("1", "-o", "good.xml/below"), 1, "cannot write good.xml/below");
  fails(run("1", "-o", "out"), 1, "cannot write out: it is a folder");
});

test("the input is the document that doc and collection give for its file", () => {
  for (const query of [
    '. is doc("data/in [1].xml")',
    '. is doc("./data/../data/in%20%5B1%5D.xml")',
    ". is doc(document-uri(.))",
    'count(//a | doc("data/in [1].xml")//a) = 2',
    'count((., collection("data"))//a) = 2',
    'every $a in //a satisfies $a/root() is collection("data/")',
    'not(. is doc("good.xml"))',
  ]) {
    prints(run(query, "data/in [1].xml"), "true\n");
  }
  prints(run('doc("data/in [1].xml") ! (. is collection("data"))'), "true\n");
});

test("JSON's null gives an empty result", () => {
  prints(run("?n", "nulls.jsonl"), "1\n2\n");
  prints(run("?n", "nulls.jsonl", "--json"), "[1]\n[]\n[2]\n");
});

const withBun = spawnSync("bun", ["--version"]).error === undefined ? test : test.skip;

withBun("Bun gives the same exit statuses", () => {
  const statusOf = (...args) => spawnSync("bun", [BIN, ...args], { cwd: path(".") }).status;
  assert.equal([statusOf("run", "-e", "1"), statusOf("run", "-e", "error()"), statusOf("nonsense")], [0, 1, 2]);
  assert.is(statusOf("run", "-e", "//a", "good.xml", "cut.xml", "--jobs", "2"), 1);
});

test.run();
