import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type * as xqc from "xqc";
import { generatedInput } from "../cases/case.js";
import { ordersInput } from "../cases/workloads.js";
import { auctionInput, hasXMark, missingXMarkNotice, xmarkCases } from "../cases/xmark.js";
import { projectFolder, scratchPath } from "../folders.js";
import { showProgress } from "../measure.js";
import { formatFigure, type Section, table } from "../report.js";
import { geometricMean } from "../statistics.js";

/** Work for a process of its own. It is given `query`, `parseXml` and the input's `bytes`. */
interface Task {
  readonly query: string;
  readonly input: string;
  readonly work: string;
  /** The best of so many times counts. */
  readonly repeats: number;
}

const STREAMED = [
  'count(/shop/order[@status = "paid"][line/quantity > 10])',
  '/shop/order[@status = "returned"]',
  "//order/string(@id)",
  "sum(//line/price)",
];

/** The auction document with its text in Cyrillic letters. */
function cyrillicInput(scale: number): string {
  const toCyrillic = (letter: string): string => String.fromCharCode(letter.charCodeAt(0) + 0x3cf);
  const translate = (xml: string): string => xml.replace(/>[^<]+/g, (text) => text.replace(/[a-z]/g, toCyrillic));
  return generatedInput(`cyrillic-${scale}.xml`, () => [translate(readFileSync(auctionInput(scale), "utf8"))]);
}

function tasksByTitle(): Record<string, readonly Task[]> {
  const streaming = { input: ordersInput(4), work: "for await (const _ of query.stream(bytes));", repeats: 3 };
  const parsing = { query: "1", work: "parseXml(bytes);", repeats: 8 };
  const firstCall = { input: auctionInput(1), work: "query.serialize(parseXml(bytes));", repeats: 1 };
  return {
    "First parse and first call: XMark's 20 queries": xmarkCases().map(({ query }) => ({ query, ...firstCall })),
    "Streaming 21 MB of orders: 4 queries": STREAMED.map((query) => ({ query, ...streaming })),
    "Parsing Cyrillic text": [{ input: cyrillicInput(1), ...parsing }],
    "Parsing ten times as much": [{ input: cyrillicInput(10), ...parsing }],
  };
}

/** Loading the modules and reading the file are not timed. */
async function timeTask(build: string, { query, input, work, repeats }: Task, usesCpuTime: boolean): Promise<number> {
  const entry = (name: string): string => pathToFileURL(join(build, `dist/entries/${name}.js`)).href;
  const { compile }: typeof xqc = await import(entry("compiler"));
  writeFileSync(scratchPath("fresh.xq.js"), compile(query).code.replace("xqc/runtime/v1", entry("runtime-v1")));
  const program = `import { readFileSync } from "node:fs";
    import { parseXml } from ${JSON.stringify(entry("runtime"))};
    import * as query from "./fresh.xq.js";
    const now = () => ${usesCpuTime ? "(process.cpuUsage().user + process.cpuUsage().system) / 1000" : "performance.now()"};
    const bytes = readFileSync(${JSON.stringify(input)});
    let best = Infinity;
    for (let turn = 0; turn < ${repeats}; turn++) {
      const start = now();
      ${work}
      best = Math.min(best, now() - start);
    }
    console.log(best);`;
  writeFileSync(scratchPath("fresh.js"), program);
  return Number(execFileSync(process.execPath, [scratchPath("fresh.js")], { encoding: "utf8" }));
}

export const freshSection: Section = {
  id: "fresh",
  title: "First calls, streaming and wide text",
  async run({ rounds, usesCpuTime }) {
    if (!hasXMark) return { markdown: missingXMarkNotice };
    const { OTHER_BUILD } = process.env;
    const builds = OTHER_BUILD === undefined ? [projectFolder] : [projectFolder, resolve(OTHER_BUILD)];
    const rows: string[][] = [];
    for (const [title, tasks] of Object.entries(tasksByTitle())) {
      showProgress(title);
      const bests = builds.map(() => tasks.map(() => Infinity));
      for (let turn = 0; turn < rounds * tasks.length; turn++) {
        const index = turn % tasks.length;
        for (const [column, build] of builds.entries()) {
          bests[column][index] = Math.min(bests[column][index], await timeTask(build, tasks[index], usesCpuTime));
        }
      }
      const [ours, ...others] = bests.map(geometricMean);
      rows.push([title, ...[ours, ...others.flatMap((other) => [other, ours / other])].map(formatFigure)]);
    }
    return { markdown: table(["ms", "xqc", ...(builds.length > 1 ? ["Other build", "Ratio"] : [])], rows) };
  },
};
