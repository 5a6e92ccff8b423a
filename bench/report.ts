import { formatNumber } from "./measurement.js";
import type { Settings } from "./settings.js";

/** A ratio that the project holds itself to. */
export interface Goal {
  readonly title: string;
  /** `NaN` if it was not measured. */
  readonly ratio: number;
  readonly bound: "at least" | "at most";
  readonly target: number;
}

export interface SectionReport {
  readonly markdown: string;
  readonly goals: readonly Goal[];
  /** Whether xqc failed a query or gave a wrong result. */
  readonly hasFailure?: boolean;
  readonly chart?: string;
}

export interface Section {
  /** What `--section` calls it. */
  readonly id: string;
  readonly title: string;
  /** It takes minutes, so it runs only when `--section` names it. */
  readonly isOnRequest?: boolean;
  run(settings: Settings): Promise<SectionReport>;
}

export const atLeast = (target: number, title: string, ratio: number): Goal => ({
  title,
  ratio,
  bound: "at least",
  target,
});
export const atMost = (target: number, title: string, ratio: number): Goal => ({
  title,
  ratio,
  bound: "at most",
  target,
});

/** A Markdown table, padded to be read in a terminal too. All columns but the first are aligned right. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = header.map((title, column) => Math.max(3, title.length, ...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  const rule = widths.map((width, column) => "-".repeat(width - 1) + (column === 0 ? "-" : ":"));
  return [header, rule, ...rows].map((row) => `| ${row.map(pad).join(" | ")} |`).join("\n");
}

export function goalTable(goals: readonly Goal[]): string {
  const measured = goals.filter(({ ratio }) => Number.isFinite(ratio));
  const rows = measured.map(({ title, ratio, bound, target }) => {
    const isMet = bound === "at least" ? ratio >= target : ratio <= target;
    return [title, formatNumber(ratio), `${bound} ${target}`, isMet ? "yes" : "no"];
  });
  return table(["Ratio", "Measured", "Goal", "Met"], rows);
}
