// `npm test`: every *.test.js file in a process of its own, then the public suites. Arguments select files by their path.
import { spawn } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { projectFolder } from "../scripts/processes.js";
import { SUITES } from "./conformance/suites.js";

const FILE_TIME_LIMIT_MS = 10 * 60 * 1000;
const totals = { passed: 0, failed: 0 };

function runNode(args, timeout) {
  const options = { cwd: projectFolder, env: { ...process.env, NO_COLOR: "1" }, stdio: ["ignore", "pipe", "pipe"] };
  const child = spawn(process.execPath, args, { ...options, timeout });
  const chunks = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => chunks.push(chunk));
  return new Promise((resolve) => {
    child.on("close", (status) => resolve({ status, output: Buffer.concat(chunks).toString().trimEnd() }));
  });
}

/** A process that crashes, or ends before it gives its totals, counts as a failure. */
function record(status, counts) {
  const failed = Math.max(counts?.failed ?? 1, status === 0 ? 0 : 1);
  totals.passed += counts?.passed ?? 0;
  totals.failed += failed;
  return failed === 0;
}

async function runFile(file) {
  const { status, output } = await runNode([file], FILE_TIME_LIMIT_MS);
  const summary = /Total:\s+(\d+)\s+Passed:\s+(\d+)\s+Skipped:\s+(\d+)/.exec(output);
  const [total, passed, skipped] = summary?.slice(1).map(Number) ?? [];
  if (!record(status, summary && { passed, failed: total - passed })) {
    console.log(`FAIL ${file}\n${output}\n`);
    return;
  }
  console.log(`ok   ${file} (${passed}${skipped > 0 ? `, ${skipped} skipped` : ""})`);
  for (const notice of output.match(/\bskip(ped|ping)\b.*/g) ?? []) console.log(`     ${notice}`);
}

async function runFiles(files) {
  const pending = files.values();
  async function drain() {
    for (const file of pending) await runFile(file);
  }
  await Promise.all(Array.from({ length: availableParallelism() }, drain));
}

async function runSuite(title, args) {
  console.log(`\n${title}`);
  const { status, output } = await runNode(["test/conformance/run.js", ...args]);
  console.log(output);
  const summary = /^(\d+) passed, (\d+) failed/m.exec(output);
  record(status, summary && { passed: Number(summary[1]), failed: Number(summary[2]) });
}

async function runSuites() {
  for (const { name, folder, routineRuns } of SUITES) {
    if (folder.isPresent) {
      for (const [title, args] of routineRuns) await runSuite(title, ["--suite", name, ...args]);
    } else if (process.env.CI === "true") {
      console.log(`FAIL ${folder.missingNotice}`);
      totals.failed++;
    } else {
      console.log(`skipped: ${folder.missingNotice}`);
    }
  }
}

const filters = process.argv.slice(2);
const files = readdirSync(join(projectFolder, "test"), { recursive: true })
  .map((name) => join("test", name))
  .filter((file) => file.endsWith(".test.js") && !file.includes("node_modules"))
  .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)))
  .sort();

await runFiles(files);
if (filters.length === 0) await runSuites();
console.log(`\n${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed === 0 && totals.passed > 0 ? 0 : 1;
