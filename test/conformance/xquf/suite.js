import { scanCaseNames } from "../catalog-elements.js";
import { readCases, readCatalog } from "../qt3/catalog.js";
import { reasonToLeaveOut } from "./applicability.js";
import { folder } from "./folder.js";
import { runCase } from "./run-case.js";

export default {
  name: "xquf",
  folder,
  languages: ["xquery"],
  trees: ["native", "dom"],
  timeoutSeconds: 30,
  routineRuns: [
    ["The W3C's XQuery Update suite", []],
    ["The W3C's XQuery Update suite, a sample on slimdom", ["--dom", "--sample", "3"]],
  ],
  readCatalog: () => readCatalog(`${folder.url}catalog.xml`),
  caseNames: scanCaseNames,
  readCases,
  runsOn: (testCase, tree) => tree === "native" || testCase.environment.sources.length > 0,
  reasonToLeaveOut,
  runCase,
};
