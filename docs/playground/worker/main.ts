import { interpret, prepare } from "../../../compiler/index.js";
import { timedWork } from "../../../compiler/present/timed-work.js";
import { traceText } from "../../../compiler/present/trace-text.js";
import type { RunOptions } from "../../../runtime/index.js";
import type { Job, Note, Outcome, Report } from "../messages.js";
import { fileAt, type TextFile, type Workspace } from "../workspace.js";
import { timeInTurns } from "./benchmark.js";
import { type Compiled, compiledOf } from "./compilation.js";
import { languageHint, namespaceHint } from "./hints.js";
import { readInput } from "./input.js";
import { outcomeOfError } from "./problems.js";
import { resultOf } from "./results.js";
import { variablesOf } from "./variables.js";

/** A loop that traces would otherwise bury the page. */
const MOST_NOTES = 200;
const LONGEST_NOTE = 2000;

let noteCount = 0;

function report(message: Report): void {
  postMessage(message);
}

function tell(note: Note | undefined): void {
  if (note === undefined || ++noteCount > MOST_NOTES + 1) return;
  const shown: Note = noteCount > MOST_NOTES ? { kind: "hint", text: `only the first ${MOST_NOTES} are shown.` } : note;
  report({ kind: "note", note: { ...shown, text: shown.text.slice(0, LONGEST_NOTE) } });
}

function runOptionsOf(workspace: Workspace, { externals }: Compiled): RunOptions {
  return {
    variables: variablesOf(workspace, externals),
    resolve: (uri) => fileAt(workspace.files, uri)?.text,
    trace: (values, label) => tell({ kind: "trace", text: traceText(values, label).replace(/^trace: /, "") }),
    message: (text) => tell({ kind: "message", text }),
  };
}

function run({ workspace, seconds }: Job): Outcome {
  if (workspace.query.trim() === "") return { kind: "waiting", message: "Type a query, or choose an example." };
  tell(languageHint(workspace));
  const compiled = compiledOf(workspace);
  report({ kind: "compiled", compilation: compiled.shown });
  if (compiled.isLibrary)
    return { kind: "waiting", message: "A library module has no result. Import it from a query." };
  // A browser takes its time to end a worker that is busy, so the query also stops by itself.
  const prepared = prepare(workspace.query, { ...compiled.options, limits: { milliseconds: seconds * 1000 } });
  const input = readInput(workspace);
  for (const text of input.faults) tell({ kind: "warning", text });
  if (input.isXml) tell(namespaceHint(compiled.sought, workspace));
  const written: TextFile[] = [];
  const options: RunOptions = {
    ...runOptionsOf(workspace, compiled),
    write: (name, text) => written.push({ name, text }),
  };
  report({ kind: "running" });
  const start = performance.now();
  const result = resultOf(prepared, { workspace, compiled, input, options });
  const documents = [...(result.documents ?? []), ...written];
  return { kind: "result", result: { ...result, documents }, ms: performance.now() - start };
}

function benchmark({ workspace }: Job): Outcome {
  const compiled = compiledOf(workspace);
  const options = { ...runOptionsOf(workspace, compiled), now: new Date() };
  const { value } = readInput(workspace);
  const works = [prepare, interpret].map((ready) =>
    timedWork(ready(workspace.query, compiled.options), workspace.language, value, options),
  );
  report({ kind: "running" });
  const times = timeInTurns(works.map((work) => work.run));
  return { kind: "timings", timings: { compiled: times[0], interpreted: times[1] } };
}

addEventListener("message", ({ data: job }: MessageEvent<Job>) => {
  noteCount = 0;
  try {
    report(job.kind === "run" ? run(job) : benchmark(job));
  } catch (error) {
    report(outcomeOfError(error, job.seconds));
  }
});
