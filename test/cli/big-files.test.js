import { once } from "node:events";
import { gzipSync } from "node:zlib";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { scratchProject } from "../support/scratch.js";

const orders = (count, first = 1) =>
  `<shop>\n${Array.from({ length: count }, (_, index) => `<order id="${first + index}">é</order>\n`).join("")}</shop>`;
const lines = (count, first = 1) => Array.from({ length: count }, (_, index) => `${first + index}\n`).join("");

const packed = gzipSync(orders(20000));
const project = scratchProject({
  "shop.xml": orders(3),
  "cut.xml": orders(3).slice(0, -12),
  "shop.xml.gz": packed,
  "cut.xml.gz": packed.subarray(0, packed.length / 2),
  "events.jsonl": '{"n":1}\r\n\n{"n":2}\n{"n":3}',
  "events.ndjson.gz": gzipSync('{"n":4}\n'),
  "bad.jsonl": '{"n":1}\n{"n":"x"}\n{"n":}\n',
  ...Object.fromEntries([30000, 1, 9000, 2].map((count, index) => [`part${index}.xml`, orders(count, index)])),
});
const run = (query, ...rest) => project.xqc(["run", "-e", query, ...rest]);
const declare = (options) =>
  Object.entries(options)
    .map(([name, value]) => `declare option output:${name} "${value}";`)
    .join(" ");

test("streaming prints what --whole does, in each format", () => {
  const wrapped = '<all n="1">{ //order }<end/></all>';
  const cases = [
    [wrapped, '<all n="1"><order id="1">é</order><order id="2">é</order><order id="3">é</order><end/></all>\n'],
    [
      "//order[@id = 1] ! (attribute a { 1 }, text { '<' }, <!--c-->, document { <d/>, 1 }, [2])",
      "1\n<\n<!--c-->\n<d/>1\n[2]\n",
    ],
    [`${declare({ method: "text" })} <a>{ //order ! (., '<') }</a>`, "é<é<é<\n"],
    [`${declare({ method: "text", "item-separator": "," })} //order/string(@id)`, "1,2,3\n"],
    [
      `${declare({ "omit-xml-declaration": "no" })} <a>{ //order/data(@id) }</a>`,
      '<?xml version="1.0" encoding="UTF-8"?><a>1 2 3</a>\n',
    ],
    [`${declare({ indent: "yes" })} <a>{ //order[@id = 2] }</a>`, '<a>\n  <order id="2">é</order>\n</a>\n'],
    ["//order/number(@id)", "[1,2,3]\n", "--json"],
  ];
  for (const [query, expected, ...flags] of cases) {
    assert.is(run(query, "shop.xml", ...flags).stdout, expected, query);
    assert.is(run(query, "shop.xml", "--whole", ...flags).stdout, expected, query);
  }
});

test("results are written before the input ends", async () => {
  const cases = [
    ["//a/string()", "<r><a>first</a>", "</r>"],
    ["<all>{ //a }</all>", "<r><a>first</a>", "</r>"],
    [`${declare({ method: "text" })} //a`, "<r><a>first</a>", "</r>"],
    ["?a", '{"a":"first"}\n', '{"a":"second"}\n'],
  ];
  for (const [query, start, rest] of cases) {
    const child = project.startXqc(["run", "-e", query, "-"]);
    child.stdin.write(start);
    assert.match(String(await once(child.stdout, "data")), "first");
    child.stdin.end(rest);
    assert.equal(await once(child, "close"), [0, null]);
  }
});

test("a file that is cut short gives its results, then an error with its line", () => {
  for (const [query, expected] of [
    ["//order/@id", "1\n2\n"],
    ["exists(//order)", "true\n"],
    ["(//order)[last()]", ""],
  ]) {
    const { status, stdout, stderr } = run(query, "cut.xml");
    assert.equal([status, stdout], [1, expected]);
    assert.match(stderr, "cut.xml:4:");
  }
});

test("gzip is unpacked, from a file or from standard input", () => {
  assert.is(run("//order/@id", "shop.xml.gz").stdout, lines(20000));
  assert.is(project.xqc(["run", "-e", "count(//order)", "-"], { input: packed }).stdout, "20000\n");
  const { status, stdout, stderr } = run("//order/@id", "cut.xml.gz");
  const count = stdout.split("\n").length - 1;
  assert.equal([status, stdout], [1, lines(count)]);
  assert.match(stderr, new RegExp(`cut short.*cut.xml.gz:(${count + 1}|${count + 2}):`, "s"));
});

test("JSON Lines may be UTF-16, and a chunk may end inside a character", () => {
  const count = 20_000;
  // U+010A has the byte of a line feed.
  const text = `\uFEFF${'{"s":"😀Ċ😀"}\r\n'.repeat(count)}`;
  const little = Buffer.from(text, "utf16le");
  const saved = scratchProject({
    "little.jsonl": little,
    "big.log": Buffer.from(little).swap16(),
    "unmarked.ndjson.gz": gzipSync(little.subarray(2)),
    "pretty.txt": Buffer.from('{\n"s": "Ċ"\n}', "utf16le"),
    "lone.jsonl": Buffer.from(`${text}{"s":"\uD83Dx"}\n`, "utf16le"),
    "cut.jsonl": little.subarray(0, -5),
  });
  const read = (file) => saved.xqc(["run", "-e", "?s", file]);
  for (const file of ["little.jsonl", "big.log", "unmarked.ndjson.gz"]) {
    assert.is(read(file).stdout, "😀Ċ😀\n".repeat(count), file);
  }
  assert.is(read("pretty.txt").stdout, "Ċ\n");
  assert.match(read("lone.jsonl").stderr, new RegExp(`not valid UTF-16LE[^]*lone.jsonl:${count + 1}:7`));
  assert.match(read("cut.jsonl").stderr, new RegExp(`not valid UTF-16LE[^]*cut.jsonl:${count}:13`));
});

test("JSON Lines runs the query once a line", () => {
  assert.is(run("?n", "events.jsonl", "events.ndjson.gz").stdout, lines(4));
  assert.is(project.xqc(["run", "-e", "?n", "-"], { input: '\n{\n"n": 1\n}\n' }).stdout, "1\n");
  const malformed = run("?n", "bad.jsonl");
  assert.equal([malformed.status, malformed.stdout], [1, "1\nx\n"]);
  assert.match(malformed.stderr, "bad.jsonl:3:6");
  assert.match(run("?n + 1", "bad.jsonl").stderr, "while processing bad.jsonl:2");
});

test("--jobs keeps the order of the files, and reports each bad one", () => {
  const files = ["part0.xml", "part1.xml", "cut.xml", "part2.xml", "absent.xml", "part3.xml"];
  const { status, stdout, stderr } = run("//order/@id", ...files, "--jobs", "3");
  assert.is(status, 1);
  assert.is(stdout, lines(30000, 0) + lines(1, 1) + lines(2) + lines(9000, 2) + lines(2, 3));
  assert.match(stderr, /cut.xml:4:.*absent.xml: no such file/s);
  assert.is(run("1", "shop.xml", "--jobs", "0").status, 2);
});

test("a reader that stops ends the run quietly", async () => {
  for (const jobs of ["1", "2"]) {
    const child = project.startXqc(["run", "-e", "//order", "part0.xml", "part0.xml", "--jobs", jobs]);
    await once(child.stdout, "data");
    child.stdout.destroy();
    assert.equal(await once(child, "close"), [0, null]);
  }
});

test.run();
