import { docBookCases } from "../cases/docbook.js";
import { stylesheetCases } from "../cases/stylesheets.js";
import { comparisonSection } from "../comparison-section.js";
import { SAXON, XQC } from "../contenders.js";
import { measureInTurns } from "../measure.js";
import { formatCell, formatNumber } from "../measurement.js";
import { type Section, table } from "../report.js";
import { STEP_LIMIT_MS } from "../settings.js";
import { LIBXSLT, SAXON_JS_XSLT } from "../xslt-contenders.js";

export const xsltSection = comparisonSection({
  id: "xslt",
  title: "XSLT",
  contenders: [XQC, SAXON, LIBXSLT, SAXON_JS_XSLT],
  cases: stylesheetCases,
});

export const docBookSection: Section = {
  id: "docbook",
  title: "DocBook XSL",
  async run(settings) {
    const cases = docBookCases();
    // Each turn is a new process, so that its compile is a first one. So large a stylesheet warms up slowly.
    const timing = {
      ...settings,
      restarts: true,
      rounds: Math.min(settings.rounds, 2),
      warmUpMs: 3000,
      measureMs: 2000,
    };
    const contenders = [XQC, { ...SAXON, warmUpFactor: 3 }, LIBXSLT];
    const all = await measureInTurns(contenders, cases, { ...timing, callLimitMs: STEP_LIMIT_MS });
    const rows = [...all].flatMap(([{ title }, results]) =>
      [...results.values()].map((result) => {
        const cold = result.kind === "timed" ? [result.compileMs, result.firstMs].map(formatNumber) : ["", ""];
        return [title, ...cold, formatCell(result)];
      }),
    );
    return {
      markdown: table(["html/docbook.xsl, ms", "First compile", "First call", "Warm call"], rows),
      hasFailure: [...(all.get(XQC)?.values() ?? [])].some(({ kind }) => kind !== "timed"),
    };
  },
};
