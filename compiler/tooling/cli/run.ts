import { bindModule } from "../../analyze/bind/index.js";
import { analyze, loadUpdate } from "../../pipeline.js";
import { preparedUpdate } from "../../prepared-query.js";
import { PendingFile } from "../pending-file.js";
import type { Arguments, Option } from "./arguments.js";
import { type BatchCommand, type Destination, type FileWork, JOBS, runBatch } from "./batch.js";
import { DIFF, FileEditor, IN_PLACE, NO_LAYOUT } from "./file-editor.js";
import { OUT_DIR } from "./out-dir.js";
import { type ExitStatus, FAILURE, SUCCESS, UsageError } from "./problems.js";
import { Progress } from "./progress.js";
import { QUERY_OPTIONS, querySourceOf } from "./query-source.js";
import type { Write } from "./results.js";
import { INTERPRET, JSON_OUTPUT, Runner, WHOLE } from "./runner.js";
import { DTD } from "./xml-reading.js";

const STANDARD_OUTPUT_PATH = "-";

const OUTPUT: Option = { name: "output", short: "o", value: "FILE", help: "write to a file, whole or not at all" };

function startWork(args: Arguments, destination: Destination): FileWork {
  const source = querySourceOf(args);
  const { text, options } = source;
  const module = bindModule(text, options);
  const misplaced = (module.isUpdating ? [JSON_OUTPUT] : [IN_PLACE, DIFF, NO_LAYOUT]).find((option) =>
    args.has(option),
  );
  if (misplaced !== undefined) {
    const kind = module.isUpdating ? "a query that gives a result" : "an updating query, such as delete node //a";
    throw new UsageError(`--${misplaced.name} is for ${kind}`);
  }
  const backEnd = args.has(INTERPRET) ? "interpreter" : "compiler";
  const update = module.isUpdating ? analyze(text, options, (analyzed) => loadUpdate(analyzed, backEnd)) : undefined;
  if (update === undefined) return new Runner(args, destination, source, module);
  return new FileEditor(args, destination, source, module, preparedUpdate(update));
}

async function runCommandLine(args: Arguments): Promise<ExitStatus> {
  const clashing = args.has(IN_PLACE) ? [DIFF, OUTPUT].find((option) => args.has(option)) : undefined;
  if (clashing !== undefined) throw new UsageError(`--in-place cannot go with --${clashing.name}`);
  const path = args.value(OUTPUT) ?? STANDARD_OUTPUT_PATH;
  if (path === "") throw new UsageError("--output needs a file's name, or - for standard output");
  const file = path === STANDARD_OUTPUT_PATH ? undefined : new PendingFile(path);
  const progress = new Progress();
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
  operands: "QUERY.xq | -e TEXT  [FILE.xml|FILE.json|-]...",
  summary: "Runs a query on each input, and prints an item a line. An updating query prints each file as it edits it.",
  examples: [
    "xqc run -e '//book[@genre = $genre]/title' shop.xml --var genre=poetry",
    "xqc run report.xq january.xml february.xml --json",
    "xqc run -e 'count(//error)' logs/*.xml.gz --jobs 4",
    "xqc run -e 'delete nodes //comment()' *.xml --in-place",
    "cat orders.json | xqc run -e 'sum(?orders?*?total)' -",
  ],
  options: [JSON_OUTPUT, OUTPUT, OUT_DIR, IN_PLACE, DIFF, NO_LAYOUT, JOBS, DTD, WHOLE, INTERPRET, ...QUERY_OPTIONS],
  execute: runCommandLine,
  startWork,
};
