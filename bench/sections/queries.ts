import type { BenchCase } from "../cases/case.js";
import { workloadCases } from "../cases/workloads.js";
import { xmarkCases } from "../cases/xmark.js";
import { drawChart } from "../chart.js";
import { CONTENDERS, type Contender, FONTOXPATH, HAND_WRITTEN, INTERPRETER, SAXON, XQC } from "../contenders.js";
import { measureInTurns } from "../measure.js";
import { type Comparison, compare, formatCell, formatComparison, formatNumber, type Results } from "../measurement.js";
import { atLeast, atMost, type Goal, type Section, table } from "../report.js";
import type { Settings } from "../settings.js";

type AllResults = ReadonlyMap<Contender, Results>;

interface Group {
  readonly title: string;
  readonly names: readonly string[];
}

const namesOf = (cases: readonly BenchCase[]): string[] => cases.map(({ name }) => name);

function compareEngines(all: AllResults, base: Contender, other: Contender, names: readonly string[]): Comparison {
  return compare(all.get(base) ?? new Map(), all.get(other) ?? new Map(), names);
}

/** Leaves out the engines that can run none of the group's queries. */
function contendersIn(all: AllResults, { names }: Group): Contender[] {
  const takesPart = (contender: Contender): boolean =>
    names.some((name) => (all.get(contender)?.get(name)?.kind ?? "error") !== "error");
  return CONTENDERS.filter((contender) => contender === XQC || takesPart(contender));
}

function groupTable(all: AllResults, group: Group): string {
  const contenders = contendersIn(all, group);
  const rows = group.names.map((name) => {
    const ours = all.get(XQC)?.get(name);
    const firstCall = ours?.kind === "timed" ? formatNumber(ours.firstMs) : "";
    return [name, ...contenders.map((contender) => formatCell(all.get(contender)?.get(name))), firstCall];
  });
  const means = contenders.map((contender) => formatComparison(compareEngines(all, XQC, contender, group.names)));
  const header = [`${group.title}, ms`, ...contenders.map(({ title }) => title), "xqc, first call"];
  return table(header, [...rows, ["Time ÷ xqc's (queries)", ...means, ""]]);
}

function goalsOf(all: AllResults, xmark: Group, workloads: Group): Goal[] {
  const everything = [...xmark.names, ...workloads.names];
  const against = (other: Contender, names: readonly string[]): number => compareEngines(all, XQC, other, names).mean;
  const least = (base: Contender, other: Contender): number =>
    Math.min(...compareEngines(all, base, other, everything).ratios.values());
  const withoutInput = namesOf(workloadCases().filter(({ input }) => input === undefined));
  return [
    atLeast(3, "Saxon-HE ÷ xqc, XMark", against(SAXON, xmark.names)),
    atLeast(8, "Saxon-HE ÷ xqc, workloads", against(SAXON, workloads.names)),
    atLeast(1, "Saxon-HE ÷ xqc, the closest query", least(XQC, SAXON)),
    atLeast(2, "Interpreter ÷ xqc, XMark", against(INTERPRETER, xmark.names)),
    atLeast(4, "Interpreter ÷ xqc, all queries", against(INTERPRETER, everything)),
    atLeast(1, "fontoxpath ÷ interpreter, the closest query", least(INTERPRETER, FONTOXPATH)),
    atMost(2, "xqc ÷ hand-written JavaScript, workloads without input", 1 / against(HAND_WRITTEN, withoutInput)),
  ];
}

function chartOf(all: AllResults, groups: readonly Group[]): string {
  const panels = groups.map(({ title, names }) => {
    const bars = CONTENDERS.map((other) => ({
      title: other.title,
      comparison: compareEngines(all, XQC, other, names),
    }));
    return { title, bars: bars.filter(({ comparison }) => comparison.ratios.size > 0) };
  });
  return drawChart(panels);
}

/** The engines whose ratios are near a goal. A shared machine slows down for seconds at a time, so they take turns. */
const CLOSE_CONTENDERS = [XQC, INTERPRETER, SAXON, HAND_WRITTEN];

function measureAll(cases: readonly BenchCase[], settings: Settings): Promise<AllResults> {
  return measureInTurns(cases, settings.rounds, (round) => {
    const contenders = round === 0 ? CONTENDERS : CLOSE_CONTENDERS;
    return contenders.map((contender) => [contender, settings]);
  });
}

export const querySection: Section = {
  id: "queries",
  title: "Queries",
  async run(settings) {
    const xmarkQueries = xmarkCases().filter(settings.includesQuery);
    const workloadQueries = workloadCases().filter(settings.includesQuery);
    const all = await measureAll([...xmarkQueries, ...workloadQueries], settings);
    const xmark = { title: "XMark", names: namesOf(xmarkQueries) };
    const workloads = { title: "Workloads", names: namesOf(workloadQueries) };
    const groups = [xmark, workloads].filter(({ names }) => names.length > 0);
    const ours = [XQC, INTERPRETER].flatMap((contender) => [...(all.get(contender)?.values() ?? [])]);
    return {
      markdown: groups.map((group) => groupTable(all, group)).join("\n\n"),
      goals: goalsOf(all, xmark, workloads),
      hasFailure: ours.some(({ kind }) => kind !== "timed"),
      chart: chartOf(all, groups),
    };
  },
};
