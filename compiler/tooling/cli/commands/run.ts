import type { Module } from "../../../expression/module.js";
import type { Language } from "../../../options.js";
import { analyze, loadAnalyzed, loadUpdate } from "../../../pipeline.js";
import { preparedUpdate } from "../../../prepared-query.js";
import { PendingFile } from "../../pending-file.js";
import type { Arguments, Option } from "../arguments.js";
import { type BatchCommand, type Destination, type FileWork, JOBS, runBatch } from "../jobs/batch.js";
import { DIFF, FileEditor, IN_PLACE, NO_LAYOUT } from "../jobs/file-editor.js";
import { INTERPRET, JSON_OUTPUT, Runner, WHOLE } from "../jobs/runner.js";
import { OUT_DIR } from "../output/out-dir.js";
import { Progress } from "../output/progress.js";
import type { Write } from "../output/results.js";
import { type ExitStatus, FAILURE, SUCCESS, UsageError } from "../problems/problems.js";
import { QUERY_OPTIONS, querySourceOf } from "../settings/query-source.js";
import { MODE, TEMPLATE } from "../settings/run-settings.js";
import { DTD, LOCATIONS } from "../settings/xml-reading.js";
import { writeOutput, writeReport } from "../standard-streams.js";

const STANDARD_OUTPUT_PATH = "-";

const OUTPUT: Option = { name: "output", short: "o", value: "FILE", help: "write to a file, whole or not at all" };

/** The options that suit only one kind of module, each with that kind. */
function rejectMisplaced(args: Arguments, { isUpdating }: Module, language: Language | undefined): void {
  const kinds: readonly (readonly [options: Option[], isSuited: boolean | undefined, kind: string])[] = [
    [[JSON_OUTPUT], !isUpdating, "a query that gives a result"],
    [[IN_PLACE, DIFF, NO_LAYOUT], isUpdating, "an updating query, such as delete node //a"],
    [[TEMPLATE, MODE], language === "xslt", "a stylesheet"],
  ];
  for (const [options, isSuited, kind] of kinds) {
    const misplaced = options.find((option) => !isSuited && args.has(option));
    if (misplaced !== undefined) throw new UsageError(`--${misplaced.name} is for ${kind}`);
  }
}

function startWork(args: Arguments, destination: Destination): FileWork {
  const source = querySourceOf(args);
  const { language, filename } = source.options;
  if (language === "schematron") throw new UsageError(`${filename} is a Schematron schema: use xqc validate`);
  const backEnd = args.has(INTERPRET) ? "interpreter" : "compiler";
  return analyze(source.text, source.options, (analyzed) => {
    const { module } = analyzed;
    if (module.body === undefined)
      throw new UsageError(`${filename} is a library module: import it from a query, or build it`);
    rejectMisplaced(args, module, language);
    const update = loadUpdate(analyzed, backEnd);
    if (update !== undefined) return new FileEditor(args, destination, source, module, preparedUpdate(update));
    return new Runner(args, destination, source, module, loadAnalyzed(analyzed, backEnd));
  });
}

async function runCommandLine(args: Arguments): Promise<ExitStatus> {
  const clashing = args.has(IN_PLACE) ? [DIFF, OUTPUT].find((option) => args.has(option)) : undefined;
  if (clashing !== undefined) throw new UsageError(`--in-place cannot go with --${clashing.name}`);
  const path = args.value(OUTPUT) ?? STANDARD_OUTPUT_PATH;
  if (path === "") throw new UsageError("--output needs a file's name, or - for standard output");
  const file = path === STANDARD_OUTPUT_PATH ? undefined : new PendingFile(path);
  // Files are still to be written when nobody reads the output any more.
  const progress = new Progress(args.has(OUT_DIR) ? writeReport : writeOutput);
  const write: Write = (data) => (file === undefined ? progress.writeOutput(data) : file.write(data));
  try {
    if (!(await runBatch(runCommand, args, write, progress))) return FAILURE;
    file?.commit();
    return SUCCESS;
  } finally {
    progress.clear();
    file?.discard();
  }
}

export const runCommand: BatchCommand = {
  name: "run",
  operands: "QUERY.xq | SHEET.xsl | -e TEXT  [FILE.xml|FILE.json|-]...",
  summary: "Runs a query or a stylesheet on each input. An updating query prints each file as it edits it.",
  examples: [
    "xqc run -e '//book[@genre = $genre]/title' shop.xml --var genre=poetry",
    "xqc run page.xsl book.xml --var title=Draft -o site/index.html --out-dir site",
    "xqc run report.xq january.xml february.xml --json",
    "xqc run -e 'count(//error)' logs/*.xml.gz --jobs 4",
    "xqc run -e 'delete nodes //comment()' *.xml --in-place",
    "cat orders.json | xqc run -e 'sum(?orders?*?total)' -",
  ],
  options: [
    JSON_OUTPUT,
    OUTPUT,
    OUT_DIR,
    TEMPLATE,
    MODE,
    IN_PLACE,
    DIFF,
    NO_LAYOUT,
    JOBS,
    DTD,
    LOCATIONS,
    WHOLE,
    INTERPRET,
    ...QUERY_OPTIONS,
  ],
  execute: runCommandLine,
  startWork,
};
