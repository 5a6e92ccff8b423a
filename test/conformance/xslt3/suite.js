import { scanCaseNames } from "../catalog-elements.js";
import { reasonToLeaveOut } from "./applicability.js";
import { readCases, readCatalog } from "./catalog.js";
import { folder } from "./folder.js";
import { runCase } from "./run-case.js";

export default {
  name: "xslt3",
  folder,
  languages: ["xslt"],
  trees: ["native", "dom"],
  timeoutSeconds: 60,
  routineRuns: [
    ["A sample of the W3C's XSLT 3.0 suite", ["--sample", "10"]],
    ["A sample of the W3C's XSLT 3.0 suite, on slimdom", ["--sample", "30", "--dom"]],
  ],
  readCatalog: () => readCatalog(`${folder.url}catalog.xml`),
  caseNames: scanCaseNames,
  readCases,
  runsOn: (testCase, tree) => tree === "native" || testCase.sources.some(({ role }) => role === "."),
  reasonToLeaveOut,
  runCase,
};
