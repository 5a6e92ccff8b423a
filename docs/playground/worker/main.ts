import { interpret, type PreparedQuery, prepare, XQueryError } from "../../../compiler/index.js";
import type { Job, Outcome, Report, Sources } from "../messages.js";
import { timeInTurns } from "./benchmark.js";
import { compilationOf } from "./compilation.js";
import { readInput } from "./input.js";
import { problemOf, QUERY_FILE } from "./problems.js";

/** More text than this would make the page slow to lay out. */
const LONGEST_RESULT = 100_000;
const OPTIONS = { filename: QUERY_FILE };

function report(message: Report): void {
  postMessage(message);
}

/** The XML output method refuses maps, functions and lone attributes. The adaptive one shows anything. */
function serialize(query: PreparedQuery, input: unknown): string {
  try {
    return query.serialize(input);
  } catch (error) {
    if (!(error instanceof XQueryError) || error.code !== "SENR0001") throw error;
    return query.serialize(input, { output: { method: "adaptive" } });
  }
}

function run(sources: Sources): Outcome {
  report({ kind: "compiled", compilation: compilationOf(sources.query, OPTIONS) });
  const query = prepare(sources.query, OPTIONS);
  const input = readInput(sources.input);
  const start = performance.now();
  const text = serialize(query, input);
  return { kind: "result", text: text.slice(0, LONGEST_RESULT), length: text.length, ms: performance.now() - start };
}

function benchmark(sources: Sources): Outcome {
  const queries = [prepare(sources.query, OPTIONS), interpret(sources.query, OPTIONS)];
  const input = readInput(sources.input);
  const [compiled, interpreted] = timeInTurns(queries.map((query) => () => query.items(input)));
  return { kind: "timings", timings: { compiled, interpreted } };
}

addEventListener("message", ({ data: job }: MessageEvent<Job>) => {
  report({ kind: "started" });
  try {
    report(job.kind === "run" ? run(job) : benchmark(job));
  } catch (error) {
    report({ kind: "failure", problem: problemOf(error) });
  }
});
