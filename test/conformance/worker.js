// Runs one test set at a time. It announces the set's runs, reports each failure, and keeps the index of the run in
// hand where the pool's watchdog can read it.
import { parentPort, workerData } from "node:worker_threads";
import { globMatcher } from "./glob.js";
import { isInSample } from "./selection.js";
import { SUITES } from "./suites.js";

const { suiteName, shared, languages, modes, tree, sampleSize, progress } = workerData;
const suite = SUITES.find(({ name }) => name === suiteName);

function planRuns(cases) {
  const runs = [];
  const leftOut = [];
  for (const testCase of cases) {
    if (!suite.runsOn(testCase, tree)) continue;
    for (const language of languages) {
      const reason = suite.reasonToLeaveOut(testCase, { language, tree });
      if (reason !== undefined) leftOut.push({ language, reason });
      else runs.push(...modes.map((mode) => ({ name: testCase.name, language, mode, tree })));
    }
  }
  return { runs, leftOut };
}

parentPort.on("message", async ({ set, firstRun }) => {
  const isSelected = globMatcher(set.casePatterns);
  const cases = suite.readCases(set, shared).filter(({ name }) => isSelected(name) && isInSample(name, sampleSize));
  const casesByName = new Map(cases.map((testCase) => [testCase.name, testCase]));
  const { runs, leftOut } = planRuns(cases);
  parentPort.postMessage({ kind: "plan", runs, leftOut });
  for (let index = firstRun; index < runs.length; index++) {
    Atomics.store(progress, 0, index);
    const failure = await suite.runCase(casesByName.get(runs[index].name), runs[index]);
    if (failure !== undefined) parentPort.postMessage({ kind: "failure", index, failure });
  }
  parentPort.postMessage({ kind: "done" });
});
