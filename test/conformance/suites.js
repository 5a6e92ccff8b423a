// A suite is a folder with a known-failures.json and a suite.js, whose default export has:
//   name, folder               the name of that folder, and a `suiteFolder`
//   languages, trees           what its cases are run as, and on
//   timeoutSeconds             the time allowed for one case
//   routineRuns                what `npm test` runs of it: `[title, arguments]`
//   readCatalog()              `{ sets, shared }`, as plain data; a set has a `name`
//   caseNames(set)             the names of its cases
//   readCases(set, shared)     its cases, each with a `name`
//   runsOn(case, tree)         whether the case has anything to show on that tree
//   reasonToLeaveOut(case, { language, tree })
//   runCase(case, { language, mode, tree })   `undefined` for a pass, or texts to print, among them `got`;
//                              or `{ leftOut: reason }`, where only running it shows that it does not apply
import qt3 from "./qt3/suite.js";
import schematron from "./schematron/suite.js";
import xquf from "./xquf/suite.js";
import xslt3 from "./xslt3/suite.js";

export const SUITES = [qt3, xquf, xslt3, schematron];
