import { joinCases } from "../cases/joins.js";
import { XQC } from "../contenders.js";
import { measure } from "../measure.js";
import { compare, formatCell } from "../measurement.js";
import { atMost, type Section, table } from "../report.js";

export const joinSection: Section = {
  id: "joins",
  title: "Joins on ten times the data",
  async run(settings) {
    const small = await measure(XQC, joinCases(1).filter(settings.includesQuery), settings);
    const large = await measure(XQC, joinCases(10).filter(settings.includesQuery), settings);
    const names = [...small.keys()];
    const rows = names.map((name) => [name, formatCell(small.get(name)), formatCell(large.get(name))]);
    const { ratios } = compare(small, large, names);
    return {
      markdown: table(["Query, without caps on position()", "xqc, ms", "Ten times the data, ms"], rows),
      goals: Array.from(ratios, ([name, ratio]) => atMost(15, `${name}, ten times the data`, ratio)),
      hasFailure: [...small.values(), ...large.values()].some(({ kind }) => kind !== "timed"),
    };
  },
};
