import type { BenchCase } from "./cases/case.js";
import type { Panel } from "./chart.js";
import { formatNumber } from "./measurement.js";
import type { Settings } from "./settings.js";

export interface SectionReport {
  readonly markdown: string;
  /** Whether xqc failed a query or gave a wrong result. */
  readonly hasFailure?: boolean;
  /** Its part of docs/performance.svg. */
  readonly panel?: Panel;
}

export interface Section {
  /** What `--section` calls it. */
  readonly id: string;
  readonly title: string;
  /** It takes minutes, so it runs only when `--section` names it. */
  readonly isOnRequest?: boolean;
  /** What `--query` chooses from. */
  cases?(): readonly BenchCase[];
  run(settings: Settings): Promise<SectionReport>;
}

/** Empty for `NaN`, which stands for what was not measured. */
export const formatFigure = (figure: number): string => (Number.isFinite(figure) ? formatNumber(figure) : "");

/** A Markdown table, padded to be read in a terminal too. All columns but the first are aligned right. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = header.map((title, column) => Math.max(3, title.length, ...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  const rule = widths.map((width, column) => "-".repeat(width - 1) + (column === 0 ? "-" : ":"));
  return [header, rule, ...rows].map((row) => `| ${row.map(pad).join(" | ")} |`).join("\n");
}
