import { scanCaseNames } from "../catalog-elements.js";
import { reasonToLeaveOut, sourcesOf } from "./applicability.js";
import { readCases, readCatalog } from "./catalog.js";
import { contextSourceOf } from "./environment.js";
import { folder } from "./folder.js";
import { runCase } from "./run-case.js";

function runsOn(testCase, tree) {
  if (tree === "dom") return sourcesOf(testCase).length > 0;
  return tree === "native" || contextSourceOf(testCase) !== undefined;
}

export default {
  name: "qt3",
  folder,
  languages: ["xquery", "xpath"],
  trees: ["native", "dom", "projected"],
  timeoutSeconds: 120,
  routineRuns: [
    ["A sample of the W3C's QT3 suite", ["--sample", "5"]],
    ["The W3C's QT3 suite, on slimdom", ["--dom"]],
    ["The W3C's QT3 suite, projected and streamed", ["--projected"]],
  ],
  readCatalog: () => readCatalog(`${folder.url}catalog.xml`),
  caseNames: scanCaseNames,
  readCases,
  runsOn,
  reasonToLeaveOut,
  runCase,
};
