import { statSync } from "node:fs";
import type { BenchCase } from "../cases/case.js";
import { generatedParserCase } from "../cases/generated-parser.js";
import { ruleSetCase } from "../cases/rule-set.js";
import { type Contender, SAXON, XQC } from "../contenders.js";
import { scratchPath } from "../folders.js";
import { measureInTurns } from "../measure.js";
import { formatCell, type Measurement } from "../measurement.js";
import { formatFigure, type Section, table } from "../report.js";
import type { Settings } from "../settings.js";

interface Figures {
  readonly benchCase: BenchCase;
  readonly ours: Measurement | undefined;
  readonly saxon: Measurement | undefined;
  readonly moduleBytes: number;
}

const compileMs = (measurement?: Measurement): number =>
  measurement?.kind === "timed" ? measurement.compileMs : Number.NaN;

/** This much JavaScript takes as long to warm up as a JVM does. */
const SLOWLY_WARMED_XQC: Contender = { ...XQC, warmUpFactor: SAXON.warmUpFactor };

/** The engines take turns, each in a new process, so that every compile is a cold one. */
async function measureCold(benchCase: BenchCase, settings: Settings): Promise<Figures> {
  const best = await measureInTurns([SLOWLY_WARMED_XQC, SAXON], [benchCase], { ...settings, restarts: true });
  const ours = best.get(SLOWLY_WARMED_XQC)?.get(benchCase.name);
  const moduleBytes = ours?.kind === "timed" ? statSync(scratchPath(`${benchCase.name}.xq.js`)).size : Number.NaN;
  return { benchCase, ours, saxon: best.get(SAXON)?.get(benchCase.name), moduleBytes };
}

function row({ benchCase, ours, saxon, moduleBytes }: Figures): string[] {
  const figures = [benchCase.query.length / 1e3, moduleBytes / 1e3, compileMs(ours), compileMs(saxon)];
  const cells = figures.map(formatFigure);
  return [benchCase.name, ...cells, formatCell(ours), formatCell(saxon)];
}

const HEADER = ["Query", "KB", "Module, KB", "xqc compile, ms", "Saxon-HE compile, ms", "xqc, ms", "Saxon-HE, ms"];

export const largeQuerySection: Section = {
  id: "large-queries",
  title: "Large generated queries",
  async run(settings) {
    // A JVM that has run nothing else needs far longer to warm up.
    const rules = await measureCold(ruleSetCase(), { ...settings, warmUpMs: 5 * settings.warmUpMs });
    // These are measured for their compile, which takes seconds.
    const once = { ...settings, rounds: 1 };
    const small = await measureCold(generatedParserCase(0.5), once);
    const large = await measureCold(generatedParserCase(2), once);
    const all = [rules, small, large];
    return {
      markdown: table(HEADER, all.map(row)),
      hasFailure: all.some(({ ours }) => ours !== undefined && ours.kind !== "timed"),
    };
  },
};
