// Runs one test set at a time. It announces the set's runs, reports each failure, and keeps the index of the run in
// hand where the pool's watchdog can read it.
import { parentPort, workerData } from "node:worker_threads";
import { reasonToLeaveOut, sourcesOf } from "./applicability.js";
import { readCases } from "./catalog.js";
import { contextSourceOf } from "./environment.js";
import { globMatcher } from "./glob.js";
import { runCase } from "./run-case.js";

const { environments, languages, modes, tree, progress } = workerData;

function planRuns(cases) {
  const runs = [];
  const leftOut = [];
  for (const testCase of cases) {
    if (tree === "dom" && sourcesOf(testCase).length === 0) continue;
    if (tree === "projected" && contextSourceOf(testCase) === undefined) continue;
    for (const language of languages) {
      const reason = reasonToLeaveOut(testCase, { language, tree });
      if (reason !== undefined) leftOut.push({ language, reason });
      else runs.push(...modes.map((mode) => ({ name: testCase.name, language, mode, tree })));
    }
  }
  return { runs, leftOut };
}

parentPort.on("message", async ({ file, casePatterns, firstRun }) => {
  const isSelected = globMatcher(casePatterns);
  const cases = readCases(file, environments).filter(({ name }) => isSelected(name));
  const casesByName = new Map(cases.map((testCase) => [testCase.name, testCase]));
  const { runs, leftOut } = planRuns(cases);
  parentPort.postMessage({ kind: "plan", runs, leftOut });
  for (let index = firstRun; index < runs.length; index++) {
    Atomics.store(progress, 0, index);
    const failure = await runCase(casesByName.get(runs[index].name), runs[index]);
    if (failure !== undefined) parentPort.postMessage({ kind: "failure", index, failure });
  }
  parentPort.postMessage({ kind: "done" });
});
