// The cases that failed when they were last run, kept under build/ for `--failed`.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";

const FOLDER = new URL("../../build/conformance/", import.meta.url);
const fileOf = (suite) => new URL(`${suite.name}.json`, FOLDER);

/** From the name of each case to that of its set. */
export function readLastFailures(suite) {
  return new Map(existsSync(fileOf(suite)) ? JSON.parse(readFileSync(fileOf(suite), "utf8")) : []);
}

export function recordFailures(suite, runs, failedRuns) {
  const failures = readLastFailures(suite);
  for (const { name } of runs) failures.delete(name);
  for (const { name, set } of failedRuns) failures.set(name, set);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(fileOf(suite), JSON.stringify([...failures]));
}
