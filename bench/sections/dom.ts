import { workloadCases } from "../cases/workloads.js";
import { FONTOXPATH_ON_XMLDOM, XPATH, XQC_ON_XMLDOM } from "../contenders.js";
import { measure } from "../measure.js";
import { compare, formatCell, type Results } from "../measurement.js";
import { atLeast, type Section, table } from "../report.js";

const PEERS = [XPATH, FONTOXPATH_ON_XMLDOM];

export const domSection: Section = {
  id: "dom",
  title: "On the same DOM (xmldom)",
  async run(settings) {
    const cases = workloadCases().filter((workload) => XPATH.accepts?.(workload) && settings.includesQuery(workload));
    const names = cases.map(({ name }) => name);
    const ours = await measure(XQC_ON_XMLDOM, cases, settings);
    const theirs: Results[] = [];
    for (const peer of PEERS) theirs.push(await measure(peer, cases, settings));
    const rows = names.map((name) => [name, ...[ours, ...theirs].map((results) => formatCell(results.get(name)))]);
    return {
      markdown: table(["Query, ms", "xqc", ...PEERS.map(({ title }) => title)], rows),
      goals: PEERS.flatMap(({ title }, index) => {
        const { mean, ratios } = compare(ours, theirs[index], names);
        return [
          atLeast(10, `${title} ÷ xqc on a DOM`, mean),
          atLeast(1, `${title} ÷ xqc on a DOM, the closest query`, Math.min(...ratios.values())),
        ];
      }),
      hasFailure: [...ours.values()].some(({ kind }) => kind !== "timed"),
    };
  },
};
