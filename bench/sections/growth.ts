import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { formatFigure, type Section, table } from "../report.js";

/** By shape, the steps for each size. */
export function countGrowth(sizes: readonly number[]): Record<string, number[]> {
  const counter = fileURLToPath(new URL("../engines/growth-steps.js", import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [counter, ...sizes.map(String)], { encoding: "utf8" }));
}

export const growthSection: Section = {
  id: "growth",
  title: "Ten times the input",
  async run() {
    const rows = Object.entries(countGrowth([2000, 20_000])).map(([name, [few, many]]) => [
      name,
      ...[few / 1e6, many / 1e6, many / few].map(formatFigure),
    ]);
    return { markdown: table(["Millions of steps", "2,000 items", "20,000 items", "Ratio"], rows) };
  },
};
