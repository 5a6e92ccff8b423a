import type { BenchCase } from "../cases/case.js";
import { joinCases } from "../cases/joins.js";
import { generateShop } from "../cases/shop.js";
import { ordersInput } from "../cases/workloads.js";
import { XQC } from "../contenders.js";
import { measure } from "../measure.js";
import { compare, formatCell, type Results } from "../measurement.js";
import { atMost, type Goal, type Section, table } from "../report.js";

/** The usual data fits in a processor's cache and ten times that does not. The second pair is beyond it at both ends. */
const SCALES = [1, 4];

/** Linear work, which shows what size alone costs on this machine. */
function scanCase(scale: number): BenchCase {
  const paid = [...generateShop(scale).orders].filter(({ status }) => status === "paid");
  const query = 'count(/shop/order[@status = "paid"])';
  return { name: "scan", query, input: ordersInput(scale), expected: String(paid.length) };
}

export const joinSection: Section = {
  id: "joins",
  title: "Joins on ten times the data",
  async run(settings) {
    const atScale = (scale: number): Promise<Results> =>
      measure(XQC, [scanCase(scale), ...joinCases(scale)].filter(settings.includesQuery), settings);
    const columns: Results[] = [];
    const goals: Goal[] = [];
    for (const scale of SCALES) {
      const [small, large] = [await atScale(scale), await atScale(10 * scale)];
      const joins = [...small.keys()].filter((name) => name !== "scan");
      for (const [name, ratio] of compare(small, large, joins).ratios) {
        goals.push(atMost(15, `${name}, scale ${10 * scale} ÷ scale ${scale}`, ratio));
      }
      columns.push(small, large);
    }
    const rows = [...columns[0].keys()].map((name) => [
      name === "scan" ? "A plain scan, for comparison" : name,
      ...columns.map((column) => formatCell(column.get(name))),
    ]);
    const titles = SCALES.flatMap((scale) => [`Scale ${scale}`, `Scale ${10 * scale}`]);
    return {
      markdown: table(["Without caps on position(), ms", ...titles], rows),
      goals,
      hasFailure: columns.some((column) => [...column.values()].some(({ kind }) => kind !== "timed")),
    };
  },
};
