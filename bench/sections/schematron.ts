import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { compile } from "xqc";
import { schematronCases } from "../cases/schematron/index.js";
import { type Contender, isOurs, node, SAXON, XQC } from "../contenders.js";
import { projectFolder } from "../folders.js";
import { type AllResults, measureInTurns } from "../measure.js";
import { formatCell, type Measurement } from "../measurement.js";
import { formatFigure, type Section, table } from "../report.js";

/** This much JavaScript takes as long to warm up as a JVM does. */
const SVRL: Contender = {
  ...XQC,
  title: "xqc, SVRL",
  warmUpFactor: SAXON.warmUpFactor,
  accepts: ({ extension, isDigest }) => extension === "sch" && isDigest === true,
};

const FINDINGS: Contender = {
  ...SVRL,
  title: "xqc, findings",
  command: node("xqc", "findings"),
  accepts: ({ isDigest }) => !isDigest,
};

const BY_XSLT: Contender = { ...SAXON, title: "Saxon-HE, SVRL", accepts: ({ extension }) => extension === "xsl" };

const CONTENDERS = [FINDINGS, SVRL, BY_XSLT];

function figureOf(measurement: Measurement | undefined, field: "ms" | "compileMs"): number {
  return measurement?.kind === "timed" ? measurement[field] : Number.NaN;
}

function runTable(all: AllResults, names: readonly string[]): string {
  const rows = names.map((name) => {
    const [findings, svrl, saxon] = CONTENDERS.map((contender) => all.get(contender)?.get(name));
    const ratio = figureOf(saxon, "ms") / figureOf(svrl, "ms");
    return [name, ...[findings, svrl, saxon].map(formatCell), formatFigure(ratio)];
  });
  return table(["ms", ...CONTENDERS.map(({ title }) => title), "Saxon-HE ÷ xqc, SVRL"], rows);
}

/** All the module's exports, and the parser. */
async function bundleOf(schema: string): Promise<Uint8Array> {
  const contents = `${compile(schema, { language: "schematron" }).code}\nexport { parseXml } from "xqc/runtime";`;
  const stdin = { contents, resolveDir: projectFolder };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return outputFiles[0].contents;
}

const BUILD_HEADER = ["Asserts", "xqc compile, ms", "Saxon-HE compile, ms", "Bundle with parser, KB", "Gzipped, KB"];

export const schematronSection: Section = {
  id: "schematron",
  title: "Schematron",
  async run(settings) {
    const cases = schematronCases();
    const chosen = cases.filter(settings.includesQuery);
    const all = await measureInTurns(CONTENDERS, chosen, { ...settings, warmUpMs: 3 * settings.warmUpMs });
    const [{ name: smallest, query: schema }] = cases;
    const once = { ...settings, restarts: true, warmUpMs: 0 };
    const cold = await measureInTurns(
      [SVRL, BY_XSLT],
      cases.filter(({ name }) => name === smallest),
      once,
    );
    const bundle = await bundleOf(schema);
    const compileTimes = [SVRL, BY_XSLT].map((contender) => figureOf(cold.get(contender)?.get(smallest), "compileMs"));
    const figures = [...compileTimes, bundle.length / 1e3, gzipSync(bundle).length / 1e3].map(formatFigure);
    const ours = [...all].flatMap(([contender, results]) => (isOurs(contender) ? [...results.values()] : []));
    const tables = [
      runTable(all, [...new Set(chosen.map(({ name }) => name))]),
      table(BUILD_HEADER, [[String(schema.split("<assert ").length - 1), ...figures]]),
    ];
    return { markdown: tables.join("\n\n"), hasFailure: ours.some(({ kind }) => kind !== "timed") };
  },
};
