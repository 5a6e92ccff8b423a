import { readFileSync, writeFileSync } from "node:fs";
import type { BenchCase } from "./cases/case.js";
import { isRightResult } from "./cases/results.js";
import { type Contender, isOurs } from "./contenders.js";
import { EngineError, EngineProcess, TimeLimitError } from "./engine-process.js";
import { scratchPath } from "./folders.js";
import { bestOf, describeMeasurement, type Measurement, type Results } from "./measurement.js";
import { type Settings, STEP_LIMIT_MS } from "./settings.js";

const MISSING: Measurement = { kind: "missing" };

export function showProgress(line: string): void {
  console.error(line);
}

async function measureCase(
  engine: EngineProcess,
  contender: Contender,
  benchCase: BenchCase,
  { warmUpMs, measureMs, callLimitMs, isCold }: Settings,
): Promise<Measurement> {
  const { reparses, warmUpFactor = 1 } = contender;
  const { name, query, extension = "xq", input = "" } = benchCase;
  const [queryPath, resultPath] = [scratchPath(`${name}.${extension}`), scratchPath(`result-${process.pid}.txt`)];
  writeFileSync(queryPath, query);
  if (reparses || engine.loaded !== input) await engine.ask(["load", input], STEP_LIMIT_MS);
  engine.loaded = input;
  const compileMs = await engine.ask(["compile", queryPath], STEP_LIMIT_MS);
  const firstMs = await engine.ask(["call", resultPath], isOurs(contender) ? STEP_LIMIT_MS : callLimitMs);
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

/** An engine's turns at a list of cases. Its process is replaced only if it had to be stopped, or the settings say so. */
class Turns {
  best: Results = new Map();
  private engine: EngineProcess | undefined;

  constructor(
    readonly contender: Contender,
    private readonly cases: readonly BenchCase[],
  ) {}

  async take(settings: Settings): Promise<void> {
    const { contender, cases } = this;
    const command = cases.length > 0 ? contender.command() : undefined;
    // A JVM that has had a turn is warm, and has only to settle on each query again.
    const warmed = this.engine?.isRunning ? { ...contender, warmUpFactor: 1 } : contender;
    const results = new Map<string, Measurement>();
    for (const [index, benchCase] of cases.entries()) {
      const measurement: Measurement = command ? await this.run(command, warmed, benchCase, settings) : MISSING;
      results.set(benchCase.name, measurement);
      const place = `${contender.title} ${index + 1}/${cases.length} ${benchCase.name}`;
      showProgress(`${place}: ${describeMeasurement(measurement)}`);
    }
    this.best = bestOf(results, this.best, settings.restarts);
    if (settings.restarts || !contender.isClose) await this.stop();
  }

  async stop(): Promise<void> {
    await this.engine?.stop();
  }

  private run(
    command: readonly string[],
    contender: Contender,
    benchCase: BenchCase,
    settings: Settings,
  ): Promise<Measurement> {
    if (!this.engine?.isRunning) this.engine = new EngineProcess(command, settings.usesCpuTime);
    return measureCase(this.engine, contender, benchCase, settings).catch((error) => asMeasurement(error, settings));
  }
}

export type AllResults = ReadonlyMap<Contender, Results>;

/** Checks and times the cases on each engine that the settings include. Close contenders take turns, and keep their best. */
export async function measureInTurns(
  contenders: readonly Contender[],
  cases: readonly BenchCase[],
  settings: Settings,
): Promise<AllResults> {
  const all = contenders.filter(settings.includesEngine).map((contender) => {
    const accepted = cases.filter((benchCase) => contender.accepts?.(benchCase) ?? true);
    return new Turns(contender, accepted);
  });
  for (let round = 0; round < settings.rounds; round++) {
    for (const turns of all) {
      if (round === 0 || turns.contender.isClose) await turns.take(settings);
    }
  }
  for (const turns of all) await turns.stop();
  return new Map(all.map(({ contender, best }) => [contender, best]));
}

/** One turn of one engine. */
export async function measure(contender: Contender, cases: readonly BenchCase[], settings: Settings): Promise<Results> {
  const all = await measureInTurns([contender], cases, { ...settings, rounds: 1 });
  return all.get(contender) ?? new Map();
}
