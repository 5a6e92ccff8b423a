import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { BIN, scratchProject } from "../support/scratch.js";
import { fails, prints } from "./outcome.js";

const { xqc, write, read, path, import: load } = scratchProject();

const pom = (version) =>
  `<project xmlns="urn:pom">\r\n  <name>é</name>\r\n  <version>${version}</version>\r\n</project>`;
const SET_VERSION = ["run", "-e", 'replace value of node /*:project/*:version with "2.0"'];

test("an updating query prints the edited file, or a diff, and writes nothing", () => {
  write("pom.xml", pom("1.0"));
  prints(xqc([...SET_VERSION, "pom.xml"]), pom("2.0"));
  const { stdout } = xqc([...SET_VERSION, "pom.xml", "--diff"]);
  assert.equal(stdout.match(/^[-+].*/gm), [
    "--- pom.xml",
    "+++ pom.xml",
    "-  <version>1.0</version>",
    "+  <version>2.0</version>",
  ]);
  assert.is(read("pom.xml"), pom("1.0"));
  const input = "<r>\n <a/>\n</r>";
  prints(xqc(["run", "-e", "delete node //a", "-", "--no-layout", "--interpret"], { input }), "<r>\n \n</r>");
});

test("--in-place keeps the mode, follows links, and leaves alone what does not change or fails", () => {
  write("in/real.xml", pom("1.0"));
  chmodSync(path("in/real.xml"), 0o666);
  symlinkSync("real.xml", path("in/link.xml"));
  write("in/same.xml", pom("2.0"));
  write("in/bad.xml", "<project/>");
  write("in/packed.xml.gz", gzipSync(pom("1.0")));
  const untouched = statSync(path("in/same.xml"));
  const files = ["bad.xml", "link.xml", "same.xml", "packed.xml.gz"].map((name) => `in/${name}`);
  const outcome = xqc([...SET_VERSION, ...files, "--in-place", "-j", "2"]);
  fails(outcome, 1, /XUDY0027/, /while processing in\/bad.xml/);
  assert.equal([outcome.stdout, read("in/real.xml"), read("in/bad.xml")], ["", pom("2.0"), "<project/>"]);
  assert.is(String(gunzipSync(read("in/packed.xml.gz", null))), pom("2.0"));
  assert.is(statSync(path("in/real.xml")).mode & 0o777, 0o666);
  assert.ok(lstatSync(path("in/link.xml")).isSymbolicLink());
  assert.is(statSync(path("in/same.xml")).ino, untouched.ino);
  assert.is(readdirSync(path("in")).length, 5);
});

test("a file that cannot be written whole stays as it was", () => {
  const xml = `<r>${"x".repeat(100_000)}<a/></r>`;
  write("full/big.xml", xml);
  const command = [process.execPath, BIN, "run", "-e", "delete node //a", "big.xml", "--in-place"];
  const options = { cwd: path("full"), encoding: "utf8" };
  fails(spawnSync("sh", ["-c", 'trap "" XFSZ; ulimit -f 8; exec "$@"', "sh", ...command], options), 1, /too large/);
  assert.equal([read("full/big.xml"), readdirSync(path("full"))], [xml, ["big.xml"]]);
});

test("other documents go below --out-dir, and nowhere else", () => {
  write("d.xml", "<d><e/></d>");
  const run = (query, ...more) => xqc(["run", "-e", query, ...more]);
  prints(run("put(<a/>, 'sub/a.xml'), delete node doc('d.xml')//e", "--out-dir", "out"), "");
  assert.equal([read("out/sub/a.xml"), read("out/d.xml"), read("d.xml")], ["<a/>", "<d/>", "<d><e/></d>"]);
  fails(run("put(<a/>, 'a.xml')"), 1, /FOUP0002.*--out-dir/);
  symlinkSync("..", path("out/up"));
  for (const uri of ["../a.xml", "up/a.xml"]) {
    fails(run(`put(<b/>, 'b.xml'), put(<a/>, '${uri}')`, "--out-dir", "out"), 1, /not below --out-dir/);
  }
  assert.not(existsSync(path("out/b.xml")) || existsSync(path("a.xml")));
  prints(run("delete node doc('d.xml')//e", "d.xml"), "<d></d>");
});

test("flags that do not fit the query or each other, and a missed namespace", () => {
  fails(xqc(["run", "-e", "//a", "pom.xml", "--in-place"]), 2, /--in-place is for an updating query/);
  fails(xqc([...SET_VERSION, "pom.xml", "--in-place", "--diff"]), 2, /cannot go with --diff/);
  fails(xqc([...SET_VERSION, "-", "--in-place"]), 2, /needs the files/);
  fails(xqc(["run", "-e", "delete node //name", "pom.xml", "--diff"]), 0, /hint: the query looks for <name>/);
});

test("a built module exports update, serialize and edit", async () => {
  write("clear.xq", "delete nodes //a");
  assert.is(xqc(["build", "clear.xq"]).status, 0);
  const module = await load("clear.xq.js");
  assert.equal(Object.keys(module), ["default", "edit", "serialize", "update"]);
  assert.is(module.default, module.update);
  assert.equal(["<r><a/></r>"].map(module.edit), ["<r></r>"]);
  assert.match(read("clear.xq.d.ts"), /function edit<Source extends xqc.XmlInput>/);
});

test.run();
