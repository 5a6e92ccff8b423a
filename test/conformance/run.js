import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { readCatalog, scanCaseNames } from "./catalog.js";
import { globMatcher } from "./glob.js";
import { isKnownFailure, knownFailureNames } from "./known-failures.js";
import { runSets } from "./pool.js";
import { printCauses, printFailures, printFixed, printLeftOut, printTotals } from "./report.js";
import { hasSuite, missingSuiteNotice } from "./suite-folder.js";

const HELP = `Runs the W3C XQuery and XPath test suite (QT3_DIR, or ../shared/qt3) on the current build.

Usage: npm run conformance -- [SET|CASE]... [options]
  npm run conformance -- fn-abs 'op-numeric-*' --mode interpreter
  npm run conformance -- K-SeqExprCast-17 --verbose

  SET, CASE        names of test sets or of cases; * stands for any text
  --mode MODE      optimized, unoptimized or interpreter; may repeat (default: all three)
  --language NAME  xquery or xpath (default: both)
  --dom            put source documents on slimdom, and run only the cases that have one
  --projected      run only the cases with a context document: on its projection, and streamed
  --max N          print at most N failures (default: 25)
  --verbose        print queries and results in full
  --causes         print the commonest error messages in place of the failures
  --known          print the known failures too
  --json FILE      write every failure to FILE
  --jobs N         threads (default: one a core for the whole suite, otherwise 1)
  --timeout S      seconds allowed for one case (default: 120)

Exits with 1 on a failure that known-failures.json does not list, or a listed case that passes.`;

const MODES = ["optimized", "unoptimized", "interpreter"];
const LANGUAGES = ["xquery", "xpath"];

const OPTIONS = {
  mode: { type: "string", multiple: true, default: MODES },
  language: { type: "string", multiple: true, default: LANGUAGES },
  dom: { type: "boolean" },
  projected: { type: "boolean" },
  max: { type: "string", default: "25" },
  verbose: { type: "boolean" },
  causes: { type: "boolean" },
  known: { type: "boolean" },
  json: { type: "string" },
  jobs: { type: "string" },
  timeout: { type: "string", default: "120" },
  help: { type: "boolean", short: "h" },
};

function stop(message) {
  console.error(message);
  process.exit(2);
}

function readArguments() {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return stop(`${error.message}\nSee --help.`);
  }
}

function checkChoices(option, chosen, allowed) {
  const wrong = chosen.find((value) => !allowed.includes(value));
  if (wrong !== undefined) stop(`--${option} is one of ${allowed.join(", ")}, not ${wrong}`);
}

/** A pattern names test sets if it can, and otherwise cases. */
function selectSets(sets, patterns) {
  const selected = new Map();
  for (const pattern of patterns) {
    const matches = globMatcher([pattern]);
    const named = sets.filter(({ name }) => matches(name));
    const found = named.length > 0 ? named : sets.filter(({ file }) => scanCaseNames(file).some(matches));
    if (found.length === 0) stop(`no test set or case is named ${pattern}`);
    for (const set of found) selected.set(set, [...(selected.get(set) ?? []), named.length > 0 ? "*" : pattern]);
  }
  return Array.from(selected, ([set, casePatterns]) => ({ ...set, casePatterns }));
}

/** Listed cases that a run of everything never met. */
function findStaleNames(runs) {
  const names = new Set(runs.map(({ name }) => name));
  return [...knownFailureNames].filter((name) => !names.has(name));
}

const { values: options, positionals: patterns } = readArguments();
if (options.help) {
  console.log(HELP);
  process.exit(0);
}
if (!hasSuite) stop(missingSuiteNotice);
checkChoices("mode", options.mode, MODES);
checkChoices("language", options.language, LANGUAGES);

const isWholeSuite = patterns.length === 0;
const tree = ["dom", "projected"].find((name) => options[name]) ?? "native";
const { sets, environments } = readCatalog();
const jobs = Number(options.jobs ?? (isWholeSuite ? availableParallelism() : 1));
const results = await runSets(selectSets(sets, isWholeSuite ? ["*"] : patterns), jobs, {
  environments,
  languages: options.language,
  modes: options.mode,
  tree: tree,
  timeoutSeconds: Number(options.timeout),
});

const runs = results.flatMap((result) => result.runs);
const failed = runs.filter(({ failure }) => failure !== undefined);
const newlyFailed = failed.filter((run) => !isKnownFailure(run));
const fixed = runs.filter((run) => run.failure === undefined && isKnownFailure(run));
const meetsEveryCase = isWholeSuite && tree === "native" && options.language.length === LANGUAGES.length;
const staleNames = meetsEveryCase ? findStaleNames(runs) : [];

const layout = { most: Number(options.max), width: options.verbose ? Number.POSITIVE_INFINITY : 240 };
(options.causes ? printCauses : printFailures)(options.known ? failed : newlyFailed, layout);
printFixed(fixed);
for (const name of staleNames) console.log(`NEVER RUN ${name}: take it off known-failures.json`);
if (isWholeSuite && tree === "native") printLeftOut(results.flatMap((result) => result.leftOut));
printTotals(runs);
if (options.json !== undefined) writeFileSync(options.json, JSON.stringify(failed, undefined, 1));

const problems = newlyFailed.length + fixed.length + staleNames.length;
const knownCount = failed.length - newlyFailed.length;
console.log(`${runs.length - failed.length - fixed.length} passed, ${problems} failed, ${knownCount} known failures`);
process.exitCode = problems === 0 ? 0 : 1;
