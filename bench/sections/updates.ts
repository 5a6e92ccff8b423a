import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { type BenchCase, generatedInput } from "../cases/case.js";
import { generateShop, shopXml } from "../cases/shop.js";
import { updateCases } from "../cases/updates.js";
import { ordersInput } from "../cases/workloads.js";
import { comparisonSection } from "../comparison-section.js";
import { BASEX, type Contender, FONTOXPATH, INTERPRETER, node, XQC } from "../contenders.js";
import { measureInTurns } from "../measure.js";
import type { Measurement } from "../measurement.js";
import { formatFigure, type Section, table } from "../report.js";

const comparison = comparisonSection({
  id: "updates",
  title: "Updates",
  contenders: [XQC, INTERPRETER, BASEX, { ...FONTOXPATH, command: node("fontoxpath", "updatingOnSlimdom") }],
  cases: updateCases,
});

/** Three queries are too few for the chart. */
export const updateSection: Section = {
  ...comparison,
  run: async (settings) => ({ ...(await comparison.run(settings)), panel: undefined }),
};

const EDITING: Contender = { ...XQC, command: node("xqc-edit", "editing") };
const PARSING: Contender = { ...XQC, command: node("xqc-edit", "parsing") };

const msOf = (measurement: Measurement | undefined): number =>
  measurement?.kind === "timed" ? measurement.ms : Number.NaN;

/** `growth` is in bytes. */
function editCase(name: string, query: string, growth: number): BenchCase {
  return { name, query, input: ordersInput(1), expected: String(growth) };
}

export const editSection: Section = {
  id: "edit",
  title: "Editing orders.xml, from bytes to bytes",
  async run(settings) {
    const lineCount = [...generateShop(1).orders].flatMap(({ lines }) => lines).length;
    const appendZero = (path: string): string =>
      `for $node in ${path} return replace value of node $node with $node || 0`;
    const cases = [
      editCase("edit-first-value", appendZero("/shop/customer[1]/name"), 1),
      editCase("edit-last-value", appendZero("/shop/order[last()]/line[last()]/price"), 1),
      editCase("edit-every-price", appendZero("/shop/order/line/price"), lineCount),
    ];
    const parseCase = editCase("parse", "", 1);
    const contenders = [
      { ...PARSING, accepts: (each: BenchCase) => each === parseCase },
      { ...EDITING, accepts: (each: BenchCase) => each !== parseCase },
    ];
    const all = await measureInTurns(contenders, [parseCase, ...cases], settings);
    const times = [...all.values()].flatMap((results) =>
      [...results].map(([name, result]) => ({ name, ms: msOf(result) })),
    );
    const rows = times.map(({ name, ms }) => [name, formatFigure(ms), formatFigure(ms / times[0].ms)]);
    return { markdown: table(["", "ms", "÷ parsing"], rows), hasFailure: times.some(({ ms }) => Number.isNaN(ms)) };
  },
};

const GROWING_UPDATES = {
  "A value in each line": "for $price in //price return replace value of node $price with 0",
  "An insertion after each order": "for $order in /shop/order return insert node <next/> after $order",
  "Insertions into one element": "for $order in /shop/order return insert node <next/> as first into /shop",
  "Attributes of one element": "for $order in /shop/order return insert node attribute { $order/@id } { 1 } into /shop",
  "Deleting each order": "delete nodes /shop/order",
};

function stepsOf(query: string, orderCount: number): number {
  const input = generatedInput(`orders-first-${orderCount}.xml`, () =>
    shopXml({ customers: [], orders: [...generateShop(1).orders].slice(0, orderCount) }),
  );
  const counter = fileURLToPath(new URL("../engines/update-steps.js", import.meta.url));
  return Number(execFileSync(process.execPath, [counter, query, input], { encoding: "utf8" }));
}

export const updateStepSection: Section = {
  id: "update-steps",
  title: "Ten times the updates",
  async run() {
    const rows = Object.entries(GROWING_UPDATES).map(([name, query]) => {
      const [few, many] = [stepsOf(query, 1000), stepsOf(query, 10_000)];
      return [name, ...[few / 1e6, many / 1e6, many / few].map(formatFigure)];
    });
    return { markdown: table(["Millions of steps", "1,000 orders", "10,000 orders", "Ratio"], rows) };
  },
};
