import type { BenchCase } from "../cases/case.js";
import { joinCases } from "../cases/joins.js";
import { generateShop } from "../cases/shop.js";
import { ordersInput } from "../cases/workloads.js";
import { XQC } from "../contenders.js";
import { measure } from "../measure.js";
import { formatCell, type Results } from "../measurement.js";
import { type Section, table } from "../report.js";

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
    const columns: Results[] = [];
    const [smallCases, largeCases] = [1, 10].map((scale) => [
      scanCase(scale),
      ...joinCases(scale).filter(settings.includesQuery),
    ]);
    for (const isCold of [false, true]) {
      const timing = { ...settings, isCold, warmUpMs: 4 * settings.warmUpMs };
      const [small, large] = [await measure(XQC, smallCases, timing), await measure(XQC, largeCases, timing)];
      columns.push(small, large);
    }
    const rows = [...columns[0].keys()].map((name) => [
      name === "scan" ? "A plain scan, for comparison" : name,
      ...columns.map((column) => formatCell(column.get(name))),
    ]);
    const titles = ["Scale 1, warm", "Scale 10, warm", "Scale 1, cold", "Scale 10, cold"];
    return {
      markdown: table(["Without caps on position(), ms", ...titles], rows),
      hasFailure: columns.some((column) => [...column.values()].some(({ kind }) => kind !== "timed")),
    };
  },
};
