import { readFileSync, writeFileSync } from "node:fs";
import { type BenchCase, isRightResult } from "./cases/case.js";
import type { Contender } from "./contenders.js";
import { EngineError, EngineProcess, TimeLimitError } from "./engine-process.js";
import { scratchPath } from "./folders.js";
import { bestOf, describeMeasurement, type Measurement, type Results } from "./measurement.js";
import { type Settings, STEP_LIMIT_MS } from "./settings.js";

export function showProgress(line: string): void {
  console.error(line);
}

async function measureCase(
  engine: EngineProcess,
  { reparses, warmUpFactor = 1 }: Contender,
  benchCase: BenchCase,
  { warmUpMs, measureMs, callLimitMs, isCold }: Settings,
): Promise<Measurement> {
  const { name, query, input = "" } = benchCase;
  const [queryPath, resultPath] = [scratchPath(`${name}.xq`), scratchPath(`result-${process.pid}.txt`)];
  writeFileSync(queryPath, query);
  if (reparses || engine.loaded !== input) await engine.ask(["load", input], STEP_LIMIT_MS);
  engine.loaded = input;
  const compileMs = await engine.ask(["compile", queryPath], STEP_LIMIT_MS);
  const firstMs = await engine.ask(["call", resultPath], callLimitMs);
  const result = readFileSync(resultPath, "utf8");
  if (!isRightResult(benchCase, result)) return { kind: "wrong", result };
  // A long call warms itself up, and many of them would take minutes.
  if (firstMs > measureMs * warmUpFactor) {
    const secondMs = await engine.ask(["call", resultPath], STEP_LIMIT_MS);
    if (secondMs > measureMs) return { kind: "timed", ms: Math.min(firstMs, secondMs), firstMs, compileMs };
  }
  const ms = await engine.ask([isCold ? "time-cold" : "time", warmUpMs * warmUpFactor, measureMs], STEP_LIMIT_MS);
  return { kind: "timed", ms, firstMs, compileMs };
}

function asMeasurement(error: unknown, { callLimitMs }: Settings): Measurement {
  if (error instanceof TimeLimitError) return { kind: "too slow", ms: callLimitMs };
  if (error instanceof EngineError) return { kind: "error", message: error.message };
  throw error;
}

/** Checks and times the cases in one process of the engine, which is replaced only if it has to be stopped. */
export async function measure(contender: Contender, cases: readonly BenchCase[], settings: Settings): Promise<Results> {
  const accepted = cases.filter((benchCase) => contender.accepts?.(benchCase) ?? true);
  if (accepted.length === 0 || !settings.includesEngine(contender)) return new Map();
  const command = contender.command();
  if (command === undefined) return new Map(accepted.map(({ name }) => [name, { kind: "missing" }]));
  const results = new Map<string, Measurement>();
  let engine: EngineProcess | undefined;
  for (const [index, benchCase] of accepted.entries()) {
    if (!engine?.isRunning) engine = new EngineProcess(command);
    const measurement = await measureCase(engine, contender, benchCase, settings).catch((error: unknown) =>
      asMeasurement(error, settings),
    );
    results.set(benchCase.name, measurement);
    const place = `${contender.title} ${index + 1}/${accepted.length} ${benchCase.name}`;
    showProgress(`${place}: ${describeMeasurement(measurement)}`);
  }
  await engine?.stop();
  return results;
}

/** Each engine's best results over the rounds. `turnsOf` gives a round's engines in order, each with its settings. */
export async function measureInTurns(
  cases: readonly BenchCase[],
  rounds: number,
  turnsOf: (round: number) => readonly (readonly [Contender, Settings])[],
): Promise<ReadonlyMap<Contender, Results>> {
  const best = new Map<Contender, Results>();
  for (let round = 0; round < rounds; round++) {
    for (const [contender, settings] of turnsOf(round)) {
      best.set(contender, bestOf(await measure(contender, cases, settings), best.get(contender)));
    }
  }
  return best;
}
