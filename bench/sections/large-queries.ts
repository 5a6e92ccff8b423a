import { statSync } from "node:fs";
import type { BenchCase } from "../cases/case.js";
import { generatedParserCase } from "../cases/generated-parser.js";
import { ruleSetCase } from "../cases/rule-set.js";
import { SAXON, XQC } from "../contenders.js";
import { scratchPath } from "../folders.js";
import { measureInTurns } from "../measure.js";
import { formatCell, formatNumber, type Measurement } from "../measurement.js";
import { atLeast, atMost, type Section, table } from "../report.js";
import type { Settings } from "../settings.js";

interface Figures {
  readonly benchCase: BenchCase;
  readonly ours: Measurement | undefined;
  readonly saxon: Measurement | undefined;
  readonly moduleBytes: number;
}

const runMs = (measurement?: Measurement): number => (measurement?.kind === "timed" ? measurement.ms : Number.NaN);
const compileMs = (measurement?: Measurement): number =>
  measurement?.kind === "timed" ? measurement.compileMs : Number.NaN;

/** The engines take turns, each in a new process, so that every compile is a cold one. */
async function measureCold(
  benchCase: BenchCase,
  settings: Settings,
  ourWarmUpMs = settings.warmUpMs,
): Promise<Figures> {
  const best = await measureInTurns([benchCase], settings.rounds, () => [
    [XQC, { ...settings, warmUpMs: ourWarmUpMs }],
    [SAXON, settings],
  ]);
  const ours = best.get(XQC)?.get(benchCase.name);
  const moduleBytes = ours?.kind === "timed" ? statSync(scratchPath(`${benchCase.name}.xq.js`)).size : Number.NaN;
  return { benchCase, ours, saxon: best.get(SAXON)?.get(benchCase.name), moduleBytes };
}

function row({ benchCase, ours, saxon, moduleBytes }: Figures): string[] {
  const figures = [benchCase.query.length / 1e3, moduleBytes / 1e3, compileMs(ours), compileMs(saxon)];
  const cells = figures.map((figure) => (Number.isNaN(figure) ? "" : formatNumber(figure)));
  return [benchCase.name, ...cells, formatCell(ours), formatCell(saxon)];
}

const HEADER = ["Query", "KB", "Module, KB", "xqc compile, ms", "Saxon-HE compile, ms", "xqc, ms", "Saxon-HE, ms"];

export const largeQuerySection: Section = {
  id: "large-queries",
  title: "Large generated queries",
  async run(settings) {
    // A JVM that has run nothing else needs far longer to warm up, and so does this much JavaScript. Both get as long.
    const warmUpMs = 5 * settings.warmUpMs;
    const rules = await measureCold(ruleSetCase(), { ...settings, warmUpMs }, warmUpMs * (SAXON.warmUpFactor ?? 1));
    // These are measured for their compile, which takes seconds.
    const once = { ...settings, rounds: 1 };
    const small = await measureCold(generatedParserCase(0.5), once);
    const large = await measureCold(generatedParserCase(2), once);
    const all = [rules, small, large];
    return {
      markdown: table(HEADER, all.map(row)),
      goals: [
        atLeast(3, "Saxon-HE ÷ xqc, 1,000 assertions", runMs(rules.saxon) / runMs(rules.ours)),
        atMost(3, "xqc ÷ Saxon-HE, cold compile of 2 MB", compileMs(large.ours) / compileMs(large.saxon)),
        atMost(5, "Compile time, four times the query", compileMs(large.ours) / compileMs(small.ours)),
        atMost(5, "Module size, four times the query", large.moduleBytes / small.moduleBytes),
      ],
      hasFailure: all.some(({ ours }) => ours !== undefined && ours.kind !== "timed"),
    };
  },
};
