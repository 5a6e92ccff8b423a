import { statSync } from "node:fs";
import { ordersInput } from "../cases/workloads.js";
import { auctionInput, hasXMark } from "../cases/xmark.js";
import { type Contender, LIBXML2, XQC } from "../contenders.js";
import { EngineProcess, type Request } from "../engine-process.js";
import { showProgress } from "../measure.js";
import { formatNumber } from "../measurement.js";
import { formatFigure, type Section, table } from "../report.js";
import { type Settings, STEP_LIMIT_MS } from "../settings.js";

interface ParserFigures {
  readonly bytes: number;
  readonly ms: number;
  readonly libxml2Ms: number;
  /** Reading and parsing the file in a new process. */
  readonly firstMs: number;
  readonly libxml2FirstMs: number;
  readonly retainedBytes: number;
}

/** The answer to the last request, from a process that has done nothing else. */
async function askFresh(contender: Contender, requests: readonly Request[], settings: Settings): Promise<number> {
  const command = settings.includesEngine(contender) ? contender.command() : undefined;
  if (command === undefined) return Number.NaN;
  const engine = new EngineProcess(command, settings.usesCpuTime);
  try {
    let answer = Number.NaN;
    for (const request of requests) answer = await engine.ask(request, STEP_LIMIT_MS);
    return answer;
  } finally {
    await engine.stop();
  }
}

/** The engines take turns and each keeps its best time, since a busy machine only ever adds time. */
async function bestTimes(timing: Request, settings: Settings): Promise<[ms: number, libxml2Ms: number]> {
  let [ms, libxml2Ms] = [Infinity, Infinity];
  for (let round = 0; round < settings.rounds; round++) {
    ms = Math.min(ms, await askFresh(XQC, [timing], settings));
    libxml2Ms = Math.min(libxml2Ms, await askFresh(LIBXML2, [timing], settings));
  }
  return [ms, libxml2Ms];
}

async function measureParsers(path: string, scale: number, settings: Settings): Promise<ParserFigures> {
  const bytes = statSync(path).size;
  showProgress(`parsing ${formatNumber(bytes / 1e6)} MB`);
  // The allocator takes several parses, of either size, before it reuses its memory.
  const timing: Request = ["time-parse", path, (2 + scale) * settings.warmUpMs, (2 + scale / 2) * settings.measureMs];
  const weighing: Request = ["weigh", path];
  const [ms, libxml2Ms] = await bestTimes(timing, settings);
  return {
    bytes,
    ms,
    libxml2Ms,
    firstMs: await askFresh(XQC, [["load", path]], settings),
    libxml2FirstMs: await askFresh(LIBXML2, [["load", path]], settings),
    // The first parse also leaves compiled code behind.
    retainedBytes: await askFresh(XQC, [weighing, weighing], settings),
  };
}

function row({ bytes, ms, libxml2Ms, firstMs, libxml2FirstMs, retainedBytes }: ParserFigures): string[] {
  const figures = [...[ms, libxml2Ms, firstMs, libxml2FirstMs].map((time) => bytes / 1e3 / time), retainedBytes / 1e6];
  const cells = figures.map(formatFigure);
  return [`${hasXMark ? "XMark" : "Orders"}, ${formatNumber(bytes / 1e6)} MB`, ...cells];
}

const HEADER = ["Document, MB/s", "xqc", "libxml2-wasm", "xqc, first parse", "libxml2-wasm, first", "xqc retains, MB"];

export const parserSection: Section = {
  id: "parser",
  title: "Parsing XML from bytes, with every check on",
  async run(settings) {
    const input = hasXMark ? auctionInput : ordersInput;
    const small = await measureParsers(input(1), 1, settings);
    const large = await measureParsers(input(10), 10, settings);
    return {
      markdown: table(HEADER, [row(small), row(large)]),
    };
  },
};
