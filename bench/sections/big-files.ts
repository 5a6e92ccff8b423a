import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { writePieces } from "../cases/case.js";
import { generateShop, type Order, shopXml } from "../cases/shop.js";
import { projectFolder, scratchPath } from "../folders.js";
import { showProgress } from "../measure.js";
import { formatNumber } from "../measurement.js";
import { type Section, table } from "../report.js";

interface Task {
  readonly title: string;
  readonly query: string;
  /** What one order adds to the figure that `figureOf` reads from the output. */
  share(order: Order, countries: ReadonlyMap<string, string>): number;
  figureOf(output: Buffer): number;
}

const printedNumber = (output: Buffer): number => Number(String(output));

const TASKS: readonly Task[] = [
  {
    title: "Filtered count",
    query: 'count(/shop/order[@status = "paid"][line/quantity > 10])',
    share: ({ status, lines }) => Number(status === "paid" && lines.some(({ quantity }) => quantity > 10)),
    figureOf: printedNumber,
  },
  {
    title: "Extraction of records",
    query: '/shop/order[@status = "returned"]',
    share: ({ status }) => Number(status === "returned"),
    figureOf: (output) => String(output).split("</order>").length - 1,
  },
  {
    title: "Join, by projection",
    query: `count(for $customer in /shop/customer[@country = "JP"], $order in /shop/order[@customer = $customer/@id]
      return $order/@id)`,
    share: ({ customer }, countries) => Number(countries.get(customer) === "JP"),
    figureOf: printedNumber,
  },
];

interface Usage {
  readonly seconds: number;
  readonly peakMb: number;
}

/** Worker threads run this too, but only the main one sees the end of the process. */
const REPORT_USAGE = `data:text/javascript,
  import { writeSync } from "node:fs";
  import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

const PARSE = `import { readFileSync } from "node:fs";
  import { parseXml } from "xqc/runtime";
  parseXml(readFileSync(process.argv[1]));`;

/** Times by the processor, with all threads added up, which other work on the machine disturbs least. */
function measureProcess(args: readonly string[]): Usage {
  const { status, output } = spawnSync(process.execPath, ["--import", REPORT_USAGE, ...args], {
    cwd: projectFolder,
    stdio: ["ignore", "ignore", "inherit", "pipe"],
  });
  if (status !== 0) throw new Error(`a process of the benchmark failed: node ${args.join(" ")}`);
  const { userCPUTime, systemCPUTime, maxRSS }: NodeJS.ResourceUsage = JSON.parse(String(output[3]));
  return { seconds: (userCPUTime + systemCPUTime) / 1e6, peakMb: (maxRSS * 1024) / 1e6 };
}

/** Writes the document, and gives each task's right figure. */
function writeInput(path: string, scale: number): number[] {
  const { customers, orders } = generateShop(scale);
  const countries = new Map(customers.map(({ id, country }) => [id, country]));
  const figures = TASKS.map(() => 0);
  function* tallied(): Generator<Order> {
    for (const order of orders) {
      for (const [index, task] of TASKS.entries()) figures[index] += task.share(order, countries);
      yield order;
    }
  }
  writePieces(path, shopXml({ customers, orders: tallied() }));
  return figures;
}

interface Figures {
  readonly megabytes: number;
  readonly parsing: Usage;
  readonly tasks: readonly Usage[];
}

function measureScale(scale: number): Figures {
  const [input, output] = [scratchPath("big-input.xml"), scratchPath("big-output.txt")];
  try {
    showProgress(`writing the orders at scale ${scale}`);
    const expected = writeInput(input, scale);
    const tasks = TASKS.map(({ title, query, figureOf }, index) => {
      showProgress(`${title}, at scale ${scale}`);
      const usage = measureProcess([
        join(projectFolder, "dist/entries/bin.js"),
        "run",
        "-e",
        query,
        input,
        "-o",
        output,
      ]);
      const figure = figureOf(readFileSync(output));
      if (figure !== expected[index]) throw new Error(`${title} gave ${figure}, not ${expected[index]}`);
      return usage;
    });
    const parsing = measureProcess(["--input-type=module", "-e", PARSE, input]);
    return { megabytes: statSync(input).size / 1e6, parsing, tasks };
  } finally {
    for (const path of [input, output]) rmSync(path, { force: true });
  }
}

function rowsOf({ megabytes, parsing, tasks }: Figures): string[][] {
  const row = (title: string, { seconds, peakMb }: Usage): string[] => [
    title,
    ...[megabytes, megabytes / seconds, peakMb].map((figure) => formatNumber(figure)),
  ];
  return [row("`parseXml`, whole", parsing), ...tasks.map((usage, index) => row(TASKS[index].title, usage))];
}

export const bigFileSection: Section = {
  id: "big-files",
  title: "Big files with `xqc run`",
  isOnRequest: true,
  async run({ isQuick }) {
    const scale = isQuick ? 20 : 200;
    const small = measureScale(scale / 10);
    const large = measureScale(scale);
    const header = ["Process", "Input, MB", "MB a second of CPU time", "Peak resident MB"];
    return { markdown: table(header, [...rowsOf(large), ...rowsOf(small)]) };
  },
};
