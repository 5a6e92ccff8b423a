import { spawnSync } from "node:child_process";
import * as assert from "uvu/assert";

/**
 * Runs a function in a process with a 512 MB heap, and gives its result. The function is sent as text: it sees only
 * its arguments, which are the exports of xqc and xqc/runtime, and `data`.
 */
export function inSmallHeap(work, data) {
  const program = `
    import * as compiler from "xqc";
    import * as runtime from "xqc/runtime";
    console.log(JSON.stringify(await (${work})({ ...compiler, ...runtime }, ${JSON.stringify(data)})));`;
  const flags = ["--max-old-space-size=512", "--input-type=module", "--eval", program];
  const options = { cwd: new URL(".", import.meta.url), encoding: "utf8", timeout: 120_000 };
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, flags, options);
  assert.is(signal ?? status, 0, stderr);
  return JSON.parse(stdout);
}
