import { workloadCases } from "../cases/workloads.js";
import { FONTOXPATH_ON_XMLDOM, XPATH, XQC_ON_XMLDOM } from "../contenders.js";
import { measureInTurns } from "../measure.js";
import { compare, formatCell, formatComparison } from "../measurement.js";
import { type Section, table } from "../report.js";

export const domSection: Section = {
  id: "dom",
  title: "On the same DOM (xmldom)",
  async run(settings) {
    const cases = workloadCases().filter((workload) => XPATH.accepts?.(workload) && settings.includesQuery(workload));
    const names = cases.map(({ name }) => name);
    const all = await measureInTurns([XQC_ON_XMLDOM, XPATH, FONTOXPATH_ON_XMLDOM], cases, { ...settings, rounds: 1 });
    const ours = all.get(XQC_ON_XMLDOM) ?? new Map();
    const columns = [...all.values()];
    const rows = names.map((name) => [name, ...columns.map((results) => formatCell(results.get(name)))]);
    const means = columns.map((results) => formatComparison(compare(ours, results, names)));
    const header = ["ms", ...[...all.keys()].map(({ title }) => title)];
    return {
      markdown: table(header, [...rows, ["Time ÷ xqc's: mean (count)", ...means]]),
      hasFailure: [...ours.values()].some(({ kind }) => kind !== "timed"),
    };
  },
};
