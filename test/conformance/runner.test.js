// The runner itself, on a small suite of our own.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

test("fails each wrong answer, stops a case that hangs, and goes on", () => {
  const args = [
    pathOf("run.js"),
    "--suite",
    "qt3",
    "sample",
    "--mode",
    "interpreter",
    "--language",
    "xquery",
    "--timeout",
    "5",
  ];
  const env = { ...process.env, QT3_DIR: pathOf("fixtures") };
  const { status, stdout } = spawnSync(process.execPath, args, { env, encoding: "utf8" });
  const failed = stdout.match(/(?<=^FAIL )\S+/gm);
  assert.equal(failed, ["wrong-value", "wrong-code", "wrong-type", "wrong-order", "wrong-prefix", "endless"]);
  assert.match(stdout, "STOPPED: no result after 5 s");
  assert.match(stdout, "2 passed, 6 failed");
  assert.is(status, 1);
});

test.run();
