import { prepare } from "xqc";
import { parseXml, XQueryError } from "xqc/runtime";
import { dispatchCases } from "../cases/dispatch.js";
import { XQC } from "../contenders.js";
import { measureInTurns } from "../measure.js";
import { formatCell } from "../measurement.js";
import { type Section, table } from "../report.js";

const DEPTH_STEP = 250;
const MOST_DEPTH = 10_000;

/** Each try is a new module, since the engine's frames are largest before it optimizes. */
function reaches(query: string, depth: number): boolean {
  const document = parseXml(`${"<e101>".repeat(depth)}${"</e101>".repeat(depth)}`, { limits: { depth } });
  try {
    prepare(query.replace("class=", `depth${depth}=`)).serialize(document);
    return true;
  } catch (error) {
    if (error instanceof XQueryError && error.code === "XPDY0130") return false;
    throw error;
  }
}

function greatestDepth(query: string): number {
  let [reached, failed] = [0, MOST_DEPTH / DEPTH_STEP + 1];
  while (failed - reached > 1) {
    const middle = (reached + failed) >> 1;
    if (reaches(query, middle * DEPTH_STEP)) reached = middle;
    else failed = middle;
  }
  return reached * DEPTH_STEP;
}

export const dispatchSection: Section = {
  id: "dispatch",
  title: "Dispatch and patterns",
  async run(settings) {
    const cases = dispatchCases().filter(settings.includesQuery);
    const results = (await measureInTurns([XQC], cases, settings)).get(XQC);
    const rows = cases.map(({ name, query, extension }) => [
      name,
      formatCell(results?.get(name)),
      extension === undefined ? greatestDepth(query).toLocaleString("en") : "",
    ]);
    return {
      markdown: table(["", "ms", `Depth reached, in steps of ${DEPTH_STEP}`], rows),
      hasFailure: [...(results?.values() ?? [])].some(({ kind }) => kind !== "timed"),
    };
  },
};
