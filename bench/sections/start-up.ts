import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { compile } from "xqc";
import { times } from "../cases/random.js";
import { scratchPath } from "../folders.js";
import { formatNumber } from "../measurement.js";
import { type Section, table } from "../report.js";
import { median } from "../statistics.js";

const PROGRAM = `import { parseXml } from "xqc/runtime";
import { first } from "./start-up.xq.js";
if (first(parseXml('<r><a b="1"/><a b="2"/></r>')) !== 1) throw new Error("wrong result");
`;

function processMs(args: readonly string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, args, { stdio: ["ignore", "ignore", "inherit"] });
  return performance.now() - start;
}

export const startUpSection: Section = {
  id: "start-up",
  title: "Start-up",
  async run({ isQuick }) {
    writeFileSync(scratchPath("start-up.xq.js"), compile("count(//a[@b > 1])").code);
    writeFileSync(scratchPath("start-up.js"), PROGRAM);
    const pairs = times(isQuick ? 7 : 31, () => [processMs(["-e", "0"]), processMs([scratchPath("start-up.js")])]);
    const [bareMs, queryMs] = [0, 1].map((column) => median(pairs.map((pair) => pair[column])));
    const rows = [
      ["`node -e 0`", formatNumber(bareMs)],
      ["Import a built module, parse a small document, run", formatNumber(queryMs)],
    ];
    return { markdown: table(["Process", "ms"], rows) };
  },
};
