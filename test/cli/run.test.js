import { once } from "node:events";
import { readdirSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { scratchProject } from "../support/scratch.js";
import { fails, prints } from "./outcome.js";

const { xqc, read, path, startXqc } = scratchProject({
  "shop.xml": '<shop><book id="a"><price>8</price></book><book id="b&amp;c"><price>30</price></book></shop>',
  "feed.xml": '<feed xmlns="urn:feed"><entry/><entry/></feed>',
  "broken.xml": "<shop>\n<book></shop>",
  "typed.xq": "declare variable $n as xs:integer external; $n idiv 2",
  "sub/main.xq": 'import module namespace m = "urn:m" at "lib/m.xqm"; m:label(), doc("data.xml")/d/string()',
  "sub/lib/m.xqm": `module namespace m = "urn:m"; import module namespace n = "urn:n";
    declare function m:label() { n:word() || unparsed-text("mark.txt") };`,
  "sub/lib/n.xqm": 'module namespace n = "urn:n"; declare function n:word() { "beside" };',
  "sub/lib/mark.txt": "!",
  "sub/data.xml": "<d>data</d>",
  "kept.txt": "earlier",
});
const run = (query, ...args) => xqc(["run", "-e", query, ...args]);

test("prints an item a line", () => {
  const query = `"a<b", 1.50, //book[2]/@id, //price[1]/text(), //book[1]/price, map { "k": (1, 2), "e": () }, [1e0, "x"]`;
  const expected = 'a<b\n1.5\nb&c\n8\n30\n<price>8</price>\n{"k":[1,2],"e":null}\n[1,"x"]\n';
  prints(run(query, "shop.xml"), expected);
  prints(run(query, "shop.xml", "--interpret"), expected);
  prints(run("()"), "");
  prints(run("-1 + 3"), "2\n");
});

test("--json prints one array, with every digit", () => {
  const query = '12345678901234567890, 0.1, true(), xs:date("2024-02-29"), <a/>, xs:double("NaN")';
  prints(run(query, "--json"), '[12345678901234567890,0.1,true,"2024-02-29","<a/>",null]\n');
});

test("a query with output declarations is serialized by them, in their encoding", () => {
  prints(run('declare option output:method "json"; map { "a": [1] }'), '{"a":[1]}\n');
  prints(run('declare option output:encoding "iso-8859-1"; <a>é€</a>', "-o", "latin.xml"), "");
  assert.match(read("latin.xml", "latin1"), /<a>é&#(x20AC|8364);<\/a>/i);
});

test("--var converts to the declared type, and declares what is undeclared", () => {
  prints(xqc(["run", "typed.xq", "--var", "n=9"]), "4\n");
  prints(run("//book[number(price) < $limit]/@id", "shop.xml", "--var", "limit=20"), "a\n");
  prints(run("string-join($x, '|')", "--var", "x=a=b", "--var", "x="), "a=b|\n");
  fails(xqc(["run", "typed.xq", "--var", "n=nine"]), 1, "FORG0001");
  fails(xqc(["run", "typed.xq"]), 1, "XPDY0002", "--var n=");
});

test("modules and documents are found relative to the file that names them", () => {
  prints(xqc(["run", "sub/main.xq"]), "beside!\ndata\n");
  prints(run('collection("sub")/*/name()'), "d\n");
  prints(run('doc-available("urn:elsewhere")'), "false\n");
});

test("a name that would match but for its namespace gets a hint, whose fixes work", () => {
  const { stdout, stderr, status } = run("count(//entry)", "feed.xml");
  assert.equal([status, stdout], [0, "0\n"]);
  assert.match(stderr, /<entry>.*"urn:feed".*--any-namespace/s);
  prints(run("count(//entry)", "feed.xml", "--any-namespace"), "2\n");
  prints(run("count(//entry)", "feed.xml", "--namespace", "=urn:feed"), "2\n");
  prints(run("count(//p:entry)", "feed.xml", "--namespace", "p=urn:feed"), "2\n");
  prints(run("count(//absent)", "feed.xml"), "0\n");
});

test("errors come with a code frame", () => {
  fails(run("1 +\n  string-lenght('a')"), 1, "error XPST0017", "query:2:3", "^^^");
  fails(run("//book ! (1 idiv (xs:integer(price) - 8))", "shop.xml"), 1, "FOAR0001", "│ //book", "shop.xml");
  fails(run("//a"), 1, "XPDY0002", "- for standard input");
  fails(xqc(["run", "absent.xq"]), 1, "absent.xq: no such file");
});

test("a bad input is reported, and the others still run", () => {
  const outcome = run("count(//book)", "shop.xml", "broken.xml", "absent.xml", "sub", "shop.xml");
  assert.is(outcome.stdout, "2\n2\n");
  fails(outcome, 1, "broken.xml:2:", "absent.xml: no such file", "sub: it is a folder");
});

test("--output is written whole or not at all", () => {
  fails(run("count(//book)", "shop.xml", "broken.xml", "-o", "kept.txt"), 1);
  assert.is(read("kept.txt"), "earlier");
  assert.not(readdirSync(path(".")).some((name) => name.endsWith(".tmp")));
  prints(run("count(//book)", "shop.xml", "-o", "kept.txt"), "");
  assert.is(read("kept.txt"), "2\n");
});

test("a closed pipe ends the run quietly", async () => {
  const child = startXqc(["run", "-e", "1 to 500000"]);
  const errors = child.stderr.toArray();
  child.stdout.once("data", () => child.stdout.destroy());
  const [status] = await once(child, "close");
  assert.equal([status, await errors], [0, []]);
});

test("recursion may go 100,000 calls deep, and an endless one is an error", () => {
  const prolog = "declare function local:depth($n) { if ($n eq 0) then 0 else 1 + local:depth($n - 1) };";
  prints(run(`${prolog} local:depth(100000)`), "100000\n");
  prints(run(`${prolog} local:depth(100000)`, "--interpret"), "100000\n");
  fails(run(`${prolog} local:depth(-1)`), 1, "XPDY0130");
});

test("--limit changes a limit", () => {
  fails(run("1", "shop.xml", "--limit", "depth=2"), 1, "XPDY0130");
});

test("wrong usage exits with 2", () => {
  fails(xqc([]), 2, "Usage");
  fails(xqc(["frobnicate"]), 2, "unknown command");
  fails(xqc(["run"]), 2, "-e");
  fails(xqc(["run", "shop.xml"]), 2, "the query comes first");
  fails(run("1", "--jsno"), 2, "unknown option --jsno");
  fails(run("1", "--var", "n"), 2, "NAME=VALUE");
  fails(xqc(["run", "sub/lib/n.xqm"]), 2, "library module");
});

test("the help has an example of each command", () => {
  for (const command of ["run", "build", "check", "explain", "bench"]) {
    assert.match(xqc(["--help"]).stdout, `Example: xqc ${command} `);
    assert.match(xqc([command, "--help"]).stdout, `Examples:\n  xqc ${command} `);
  }
  assert.match(xqc(["--version"]).stdout, /^\d+\.\d+\.\d+\n$/);
});

test("explain and bench", () => {
  assert.match(xqc(["explain", "-e", "count(//price) + 1"]).stdout, "xs:integer");
  assert.match(xqc(["bench", "-e", "sum(//price)", "shop.xml"]).stdout, /compiled .*interpreted .*times as fast/s);
});

test.run();
