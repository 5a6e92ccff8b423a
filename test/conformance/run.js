import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { readArguments, stop } from "./arguments.js";
import { readKnownFailures } from "./known-failures.js";
import { recordFailures } from "./last-failures.js";
import { runSets } from "./pool.js";
import { printCauses, printFailures, printFixed, printLeftOut, printSets, printTotals } from "./report.js";
import { lastFailed, selectSets } from "./selection.js";
import { SUITES } from "./suites.js";

const { options, patterns } = readArguments();
const tree = ["dom", "projected"].find((name) => options[name]) ?? "native";
const sampleSize = Number(options.sample);
const takesEveryCase = patterns.length === 0 && !options.failed && sampleSize === 1 && tree === "native";
const languagesOf = (suite) => suite.languages.filter((language) => options.language.includes(language));

function readCatalogs() {
  const chosen = SUITES.filter(
    (suite) => options.suite.includes(suite.name) && suite.trees.includes(tree) && languagesOf(suite).length > 0,
  );
  for (const { folder } of chosen) if (!folder.isPresent) console.error(folder.missingNotice);
  const present = chosen.filter(({ folder }) => folder.isPresent);
  if (present.length === 0) stop("there is no suite to run");
  return present.map((suite) => ({ suite, ...suite.readCatalog() }));
}

/** Listed cases that a run of everything never met. */
function findStaleNames(suite, known, runs) {
  if (!takesEveryCase || languagesOf(suite).length < suite.languages.length) return [];
  const names = new Set(runs.map(({ name }) => name));
  return [...known.names].filter((name) => !names.has(name));
}

async function runSuite({ suite, shared }, sets) {
  const jobs = Number(options.jobs ?? (patterns.length === 0 ? availableParallelism() : 1));
  const results = await runSets(sets, jobs, {
    suiteName: suite.name,
    shared,
    languages: languagesOf(suite),
    modes: options.mode,
    tree,
    sampleSize,
    timeoutSeconds: Number(options.timeout ?? suite.timeoutSeconds),
  });

  const known = readKnownFailures(suite);
  const runs = results.flatMap((result) => result.runs);
  const failed = runs.filter(({ failure }) => failure !== undefined);
  const newlyFailed = failed.filter((run) => !known.includes(run));
  const fixed = runs.filter((run) => run.failure === undefined && known.includes(run));
  const staleNames = findStaleNames(suite, known, runs);
  recordFailures(suite, runs, newlyFailed);

  const layout = { most: Number(options.max), width: options.verbose ? Number.POSITIVE_INFINITY : 240 };
  (options.causes ? printCauses : printFailures)(options.known ? failed : newlyFailed, layout);
  if (newlyFailed.length > 0 && sets.length > 1) printSets(runs);
  printFixed(fixed);
  for (const name of staleNames) console.log(`NEVER RUN ${name}: take it off known-failures.json`);
  if (takesEveryCase) printLeftOut(results.flatMap((result) => result.leftOut));
  printTotals(runs);
  return {
    failed,
    passed: runs.length - failed.length - fixed.length,
    problems: newlyFailed.length + fixed.length + staleNames.length,
    known: failed.length - newlyFailed.length,
  };
}

const catalogs = readCatalogs();
const onUnknown = (pattern) => stop(`no test set or case is named ${pattern}`);
const selected = selectSets(catalogs, patterns.length === 0 ? ["*"] : patterns, onUnknown);
const outcomes = [];
for (const catalog of catalogs) {
  const sets = catalog.sets
    .filter((set) => selected.has(set))
    .map((set) => ({ ...set, casePatterns: selected.get(set) }));
  if (sets.length > 0) outcomes.push(await runSuite(catalog, options.failed ? lastFailed(catalog.suite, sets) : sets));
}

const failures = outcomes.flatMap(({ failed }) => failed);
if (options.json !== undefined) writeFileSync(options.json, JSON.stringify(failures, undefined, 1));
const total = (property) => outcomes.reduce((sum, outcome) => sum + outcome[property], 0);
console.log(`${total("passed")} passed, ${total("problems")} failed, ${total("known")} known failures`);
process.exitCode = total("problems") === 0 ? 0 : 1;
