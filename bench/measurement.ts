import { digestOf } from "./cases/results.js";
import { geometricMean } from "./statistics.js";

export type Measurement =
  | { readonly kind: "timed"; readonly ms: number; readonly firstMs: number; readonly compileMs: number }
  /** `ms` is the limit that the first call passed. */
  | { readonly kind: "too slow"; readonly ms: number }
  | { readonly kind: "wrong"; readonly result: string }
  | { readonly kind: "error"; readonly message: string }
  | { readonly kind: "missing" };

/** One engine's measurements, by query. A query that it was not given has none. */
export type Results = ReadonlyMap<string, Measurement>;

/** The quicker times for each query. A failure in either stands. Only a new process compiles and first calls cold. */
export function bestOf(latest: Results, earlier: Results, isNewProcess = false): Results {
  const best = new Map(latest);
  for (const [name, known] of earlier) {
    const other = latest.get(name);
    if (known.kind !== "timed") best.set(name, known);
    else if (other?.kind === "timed") {
      const cold = isNewProcess ? other : known;
      best.set(name, {
        kind: "timed",
        ms: Math.min(known.ms, other.ms),
        firstMs: Math.min(known.firstMs, cold.firstMs),
        compileMs: Math.min(known.compileMs, cold.compileMs),
      });
    }
  }
  return best;
}

/** Three significant digits, without an exponent. */
export function formatNumber(value: number): string {
  return value.toLocaleString("en", { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });
}

export function formatCell(measurement: Measurement | undefined): string {
  if (measurement === undefined) return "";
  if (measurement.kind === "timed") return formatNumber(measurement.ms);
  if (measurement.kind === "too slow") return `> ${formatNumber(measurement.ms)}`;
  return measurement.kind === "error" ? "cannot run" : measurement.kind;
}

export function describeMeasurement(measurement: Measurement): string {
  if (measurement.kind === "wrong")
    return `wrong, with the digest ${digestOf(measurement.result)}: ${measurement.result.slice(0, 80)}`;
  if (measurement.kind === "error") return `cannot run: ${measurement.message.slice(0, 120)}`;
  return measurement.kind === "missing" ? "missing" : `${formatCell(measurement)} ms`;
}

export interface Comparison {
  /** The other engine's time over the base's, for each query that both ran. A time limit stands in as a time. */
  readonly ratios: ReadonlyMap<string, number>;
  /** `NaN` if there is no such query. */
  readonly mean: number;
  readonly isLowerBound: boolean;
}

export function compare(base: Results, other: Results, names: readonly string[]): Comparison {
  const ratios = new Map<string, number>();
  for (const name of names) {
    const [ours, theirs] = [base.get(name), other.get(name)];
    if (ours?.kind === "timed" && theirs !== undefined && "ms" in theirs) ratios.set(name, theirs.ms / ours.ms);
  }
  const isLowerBound = [...ratios.keys()].some((name) => other.get(name)?.kind === "too slow");
  return { ratios, mean: geometricMean([...ratios.values()]), isLowerBound };
}

export function formatComparison({ ratios, mean, isLowerBound }: Comparison): string {
  return ratios.size === 0 ? "" : `${isLowerBound ? "> " : ""}${formatNumber(mean)} (${ratios.size})`;
}
