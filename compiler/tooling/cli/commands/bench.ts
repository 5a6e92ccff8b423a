import { interpret, prepare } from "../../../index.js";
import { timedWork } from "../../../present/timed-work.js";
import { timeCalls } from "../../../present/timing.js";
import type { Arguments } from "../arguments.js";
import type { Command } from "../command.js";
import { readInput } from "../input/inputs.js";
import { type ExitStatus, FAILURE, reportError, SUCCESS, UsageError } from "../problems/problems.js";
import { inputOperandsOf, QUERY_OPTIONS, querySourceOf } from "../settings/query-source.js";
import { MODE, runSettingsOf, TEMPLATE } from "../settings/run-settings.js";
import { DTD } from "../settings/xml-reading.js";
import { tell, writeOutput } from "../standard-streams.js";

const WARM_UP_MS = 300;
const SAMPLE_MS = 100;
const SAMPLES = 7;

function medianTime(action: () => unknown): number {
  const isSlow = timeCalls(action, WARM_UP_MS) > WARM_UP_MS;
  const samples = Array.from({ length: isSlow ? 1 : SAMPLES }, () => timeCalls(action, SAMPLE_MS));
  return samples.sort((left, right) => left - right)[samples.length >> 1];
}

function printTime(label: string, ms: number, note: string): void {
  const [amount, unit] = ms < 1 ? [ms * 1000, "µs"] : [ms, "ms"];
  writeOutput(`${label.padEnd(12)}${amount.toFixed(2).padStart(9)} ${unit} ${note}\n`);
}

function timeOnce<T>(label: string, action: () => T): T {
  const start = performance.now();
  const result = action();
  printTime(label, performance.now() - start, "once");
  return result;
}

function bench(args: Arguments): ExitStatus {
  const paths = inputOperandsOf(args);
  if (paths.length > 1) throw new UsageError("bench takes at most one input");
  const { text, options, sourceOf } = querySourceOf(args);
  const runOptions = { ...runSettingsOf(args, tell), now: new Date() };
  try {
    const queries = [timeOnce("compiling", () => prepare(text, options)), interpret(text, options)];
    const input =
      paths.length === 0
        ? undefined
        : timeOnce("parsing", () => readInput(paths[0], runOptions.parser, options.numbers));
    const [compiled, interpreted] = queries.map((query) => timedWork(query, options.language, input, runOptions));
    if (compiled.outcome() !== interpreted.outcome()) {
      tell("warning: the compiled and the interpreted query gave different results");
    }
    const compiledMs = medianTime(compiled.run);
    printTime("compiled", compiledMs, "a run");
    const interpretedMs = medianTime(interpreted.run);
    printTime("interpreted", interpretedMs, "a run");
    writeOutput(`Compiled is ${(interpretedMs / compiledMs).toFixed(1)} times as fast as interpreted.\n`);
    return SUCCESS;
  } catch (error) {
    reportError(error, { sourceOf });
    return FAILURE;
  }
}

export const benchCommand: Command = {
  name: "bench",
  operands: "QUERY.xq | -e TEXT  [FILE]",
  summary: "Times a query, a stylesheet or a schema, compiled against interpreted.",
  examples: ["xqc bench report.xq shop.xml"],
  options: [TEMPLATE, MODE, DTD, ...QUERY_OPTIONS],
  execute: bench,
};
