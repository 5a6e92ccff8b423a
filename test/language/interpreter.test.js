import { test } from "uvu";
import * as assert from "uvu/assert";
import { interpret } from "xqc";

const run = (query) => interpret(query, { optimize: false }).all();

test("the interpreter stops early without the optimizer", () => {
  const endless = "(1 to 1000000000000) ! (. * 2)";
  assert.equal(run(`(${endless})[2], for $n in 3 return (${endless})[$n]`), [4, 6]);
  assert.equal(run(`exists(${endless}), some $x in ${endless} satisfies $x > 5`), [true, true]);
});

test("the interpreter's dynamic tail calls use no stack", () => {
  const inline = "let $f := function($f, $n) { if ($n = 0) then 'done' else $f($f, $n - 1) } return $f($f, 50000)";
  const named =
    "declare function local:f($g, $n) { if ($n = 0) then 'done' else $g($g, $n - 1) }; local:f(local:f#2, 50000)";
  assert.equal([...run(inline), ...run(named)], ["done", "done"]);
});

test.run();
