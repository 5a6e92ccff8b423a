import { spawnSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile, prepare } from "xqc";
import { parseXml } from "xqc/runtime";
import { projectFolder } from "../../scripts/processes.js";
import { MODES, thrownBy } from "../support/query.js";

const SHORT = { limits: { milliseconds: 20 } };
const LOOP = "declare function local:on($n) { if ($n < 0) then $n else local:on(1 - $n) };";
const document = parseXml(`<r>${"<a/>".repeat(3000)}</r>`);

function runsOut(action, label) {
  assert.match(thrownBy(action, label).message, "limits.milliseconds");
}

test("every kind of endless work is stopped, and no catch clause hides it", () => {
  for (const query of [
    `${LOOP} local:on(count(/r))`,
    `${LOOP} try { local:on(count(/r)) } catch * { 0 }`,
    "declare function local:fib($n) { if ($n < 2) then 1 else local:fib($n - 1) + local:fib($n - 2) }; local:fib(99 + count(/r))",
    "let $on := function ($on) { $on($on) } return $on($on)",
    "sum((count(/r) to 1000000000000) ! (. mod 7))",
    "some $a in //a, $b in //a, $c in //a, $d in //a satisfies ($a, $b, $c, $d)[5]",
    "(1 to 100000) ! string-join(1 to . + 1000000)[. = '']",
    `matches(name(/r) || "${"a".repeat(60)}", "^r(a|aa|a+)+(b)\\2$")`,
  ]) {
    for (const [mode, make] of Object.entries(MODES))
      runsOut(() => make(query, SHORT).all(document), `${mode}: ${query}`);
  }
});

test("each call has its own time, and so has a function that is handed out", () => {
  const query = prepare(`${LOOP} if (.) then local:on(0) else local:on#1`, { limits: { milliseconds: 200 } });
  runsOut(() => query.all(true));
  const on = query.first(false);
  runsOut(() => on(0));
  assert.equal(on(-1), [-1]);
});

test("a stream's waiting does not count", async () => {
  async function* chunks() {
    yield "<r><a>1</a>";
    await sleep(600);
    yield "<a>2</a></r>";
  }
  const values = [];
  for await (const value of prepare("//a/string()", { limits: { milliseconds: 500 } }).stream(chunks()))
    values.push(value);
  assert.equal(values, ["1", "2"]);
});

test("a module without the limit never looks at the clock", () => {
  assert.not.match(compile("//a[@b]").code, "tick");
  assert.match(compile("//a[@b]", SHORT).code, "tick");
  assert.is(thrownBy(() => compile("1", { limits: { milliseconds: -1 } })).code, "XPTY0004");
});

test("prepare points to interpret where eval is forbidden", () => {
  const script = `import { prepare, XQueryError } from "xqc";
    try { prepare("1"); } catch (error) { console.log(error instanceof XQueryError, error.message); }`;
  const args = ["--disallow-code-generation-from-strings", "--input-type=module", "-e", script];
  assert.match(
    spawnSync(process.execPath, args, { cwd: projectFolder, encoding: "utf8" }).stdout,
    /^true .*interpret\(\)/,
  );
});

test.run();
