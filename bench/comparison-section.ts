import type { BenchCase } from "./cases/case.js";
import type { Panel } from "./chart.js";
import { type Contender, isOurs, SAXON, XQC } from "./contenders.js";
import { type AllResults, measureInTurns } from "./measure.js";
import { type Comparison, compare, formatCell, formatComparison, formatNumber } from "./measurement.js";
import { formatFigure, type Section, table } from "./report.js";
import { median } from "./statistics.js";

interface Suite {
  readonly id: string;
  readonly title: string;
  /** `XQC` and the engines that it is compared with, in the order of the columns. */
  readonly contenders: readonly Contender[];
  cases(): readonly BenchCase[];
}

interface Column {
  readonly contender: Contender;
  readonly comparison: Comparison;
}

/** Leaves out the engines that can run none of the queries. */
function columnsOf(all: AllResults, names: readonly string[]): Column[] {
  const ours = all.get(XQC) ?? new Map();
  return [...all]
    .filter(([contender, results]) => contender === XQC || [...results.values()].some(({ kind }) => kind !== "error"))
    .map(([contender, results]) => ({ contender, comparison: compare(ours, results, names) }));
}

function summaryRows(columns: readonly Column[]): string[][] {
  const row = (title: string, summarize: (ratios: number[]) => number): string[] => [
    title,
    ...columns.map(({ comparison }) => formatFigure(summarize([...comparison.ratios.values()]))),
  ];
  return [
    ["Time ÷ xqc's: mean (count)", ...columns.map(({ comparison }) => formatComparison(comparison))],
    row("Median", median),
    row("Least", (ratios) => Math.min(...ratios)),
  ];
}

function resultTable(all: AllResults, columns: readonly Column[], names: readonly string[]): string {
  const saxon = columns.find(({ contender }) => contender.id === SAXON.id);
  const extraTitles = ["xqc, first call", ...(saxon ? ["Saxon-HE ÷ xqc"] : [])];
  const rows = names.map((name) => {
    const ours = all.get(XQC)?.get(name);
    return [
      name,
      ...columns.map(({ contender }) => formatCell(all.get(contender)?.get(name))),
      ours?.kind === "timed" ? formatNumber(ours.firstMs) : "",
      ...(saxon ? [formatFigure(saxon.comparison.ratios.get(name) ?? Number.NaN)] : []),
    ];
  });
  const summary = summaryRows(columns).map((row) => [...row, ...extraTitles.map(() => "")]);
  return table(["ms", ...columns.map(({ contender }) => contender.title), ...extraTitles], [...rows, ...summary]);
}

function panelOf(title: string, columns: readonly Column[]): Panel {
  const bars = columns.map(({ contender, comparison: { mean, isLowerBound, ratios } }) => ({
    title: contender.title,
    mean,
    isLowerBound,
    count: ratios.size,
  }));
  return { title, bars: bars.filter(({ count }) => count > 0) };
}

/** A section with a row for each case and a column for each engine. */
export function comparisonSection({ id, title, contenders, cases }: Suite): Section {
  return {
    id,
    title,
    cases,
    async run(settings) {
      const chosen = cases().filter(settings.includesQuery);
      const names = chosen.map(({ name }) => name);
      const all = await measureInTurns(contenders, chosen, settings);
      const columns = columnsOf(all, names);
      const ours = [...all].flatMap(([contender, results]) => (isOurs(contender) ? [...results.values()] : []));
      return {
        markdown: resultTable(all, columns, names),
        hasFailure: ours.some(({ kind }) => kind !== "timed"),
        panel: panelOf(title, columns),
      };
    },
  };
}
