import { parseArgs } from "node:util";
import { COMPILERS } from "./execution.js";
import { SUITES } from "./suites.js";

const MODES = Object.keys(COMPILERS);
const SUITE_NAMES = SUITES.map(({ name }) => name);
const LANGUAGES = [...new Set(SUITES.flatMap(({ languages }) => languages))];

const HELP = `Runs the public test suites on the current build. Each is in ../shared/NAME, or in the folder that a variable
such as QT3_DIR names.

Usage: npm run conformance -- [SET|CASE]... [options]
  npm run conformance -- fn-abs 'op-numeric-*' --mode interpreter
  npm run conformance -- K-SeqExprCast-17 --verbose
  npm run conformance -- --suite xslt3 --failed --causes

  SET, CASE        names of test sets or of cases; * stands for any text
  --suite NAME     ${SUITE_NAMES.join(", ")}; may repeat (default: all)
  --mode MODE      optimized, unoptimized or interpreter; may repeat (default: all three)
  --language NAME  ${LANGUAGES.join(", ")}; may repeat (default: all)
  --dom            put source documents on slimdom, and run only the cases that have one
  --projected      run only the cases with a context document: on its projection, and streamed
  --failed         run only the cases that failed when they were last run, known failures apart
  --sample N       run one case in N, always the same ones
  --max N          print at most N failures (default: 25)
  --verbose        print sources and results in full
  --causes         print the commonest error messages in place of the failures
  --known          print the known failures too
  --json FILE      write every failure to FILE
  --jobs N         threads (default: one a core for whole suites, otherwise 1)
  --timeout S      seconds allowed for one case (default: the suite's own)

Exits with 1 on a failure that the suite's known-failures.json does not list, or a listed case that passes.`;

const OPTIONS = {
  suite: { type: "string", multiple: true, default: SUITE_NAMES },
  mode: { type: "string", multiple: true, default: MODES },
  language: { type: "string", multiple: true, default: LANGUAGES },
  dom: { type: "boolean" },
  projected: { type: "boolean" },
  failed: { type: "boolean" },
  sample: { type: "string", default: "1" },
  max: { type: "string", default: "25" },
  verbose: { type: "boolean" },
  causes: { type: "boolean" },
  known: { type: "boolean" },
  json: { type: "string" },
  jobs: { type: "string" },
  timeout: { type: "string" },
  help: { type: "boolean", short: "h" },
};

export function stop(message) {
  console.error(message);
  process.exit(2);
}

function parse() {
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

export function readArguments() {
  const { values: options, positionals: patterns } = parse();
  if (options.help) {
    console.log(HELP);
    process.exit(0);
  }
  checkChoices("suite", options.suite, SUITE_NAMES);
  checkChoices("mode", options.mode, MODES);
  checkChoices("language", options.language, LANGUAGES);
  if (!/^[1-9]\d*$/.test(options.sample)) stop(`--sample is a positive integer, not ${options.sample}`);
  return { options, patterns };
}
