import { spawnSync } from "node:child_process";
import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "xqc";
import { generatedInput } from "../cases/case.js";
import { times } from "../cases/random.js";
import { generateShop, shopXml } from "../cases/shop.js";
import { projectFolder, scratchPath } from "../folders.js";
import { saxonJar } from "../jars.js";
import { formatNumber } from "../measurement.js";
import { formatFigure, type Section, table } from "../report.js";
import { median } from "../statistics.js";

const QUERY = "count(//line[quantity > 10])";

const PROGRAM = `import { readFileSync } from "node:fs";
import { parseXml } from "xqc/runtime";
import { first } from "./start-up.xq.js";
console.log(first(parseXml(readFileSync(process.argv[2]))));
`;

const STYLESHEET = `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="text"/>
  <xsl:template match="/"><xsl:value-of select="${QUERY}"/></xsl:template>
</xsl:stylesheet>`;

/** About 10 KB and 3.5 MB. */
const SCALES = [0.002, 0.66];

/** Gives a program's command for an input, or `undefined` if it is not installed. */
type Command = (input: string) => readonly string[] | undefined;

const COMMANDS: Readonly<Record<string, Command>> = {
  "A built module": (input) => [process.execPath, scratchPath("start-up.js"), input],
  "`xqc run`": (input) => [process.execPath, join(projectFolder, "dist/entries/bin.js"), "run", "-e", QUERY, input],
  xmllint: (input) => ["xmllint", "--xpath", QUERY, input],
  xsltproc: (input) => ["xsltproc", scratchPath("start-up.xsl"), input],
  "Saxon-HE": (input) => {
    const jar = saxonJar();
    return jar === undefined
      ? undefined
      : ["java", "-cp", jar, "net.sf.saxon.Query", `-qs:${QUERY}`, `-s:${input}`, "!method=text"];
  },
};

/** `NaN` for a program that is not there. */
function processMs(command: readonly string[] | undefined, expected: string): number {
  if (command === undefined) return Number.NaN;
  const start = performance.now();
  const { error, stdout, stderr } = spawnSync(command[0], command.slice(1), { encoding: "utf8" });
  const ms = performance.now() - start;
  if (error !== undefined) return Number.NaN;
  if (stdout.trim() !== expected) throw new Error(`${command.join(" ")} gave ${stdout}, not ${expected}: ${stderr}`);
  return ms;
}

/** The programs take turns. The last time is that of a Node that does nothing. */
function measureScale(scale: number, turns: number): { title: string; medians: number[] } {
  const input = generatedInput(`orders-${scale}.xml`, () => shopXml(generateShop(scale)));
  const lines = [...generateShop(scale).orders].flatMap((order) => order.lines);
  const expected = String(lines.filter(({ quantity }) => quantity > 10).length);
  const rounds = times(turns, () => [
    ...Object.values(COMMANDS).map((command) => processMs(command(input), expected)),
    processMs([process.execPath, "-e", "0"], ""),
  ]);
  const medians = rounds[0].map((_, index) => median(rounds.map((round) => round[index])));
  return { title: `${formatNumber(statSync(input).size / 1e3)} KB`, medians };
}

export const startUpSection: Section = {
  id: "start-up",
  title: "Whole processes",
  async run({ isQuick }) {
    writeFileSync(scratchPath("start-up.xq.js"), compile(QUERY).code);
    writeFileSync(scratchPath("start-up.js"), PROGRAM);
    writeFileSync(scratchPath("start-up.xsl"), STYLESHEET);
    const columns = SCALES.map((scale) => measureScale(scale, isQuick ? 1 : 9));
    const titles = [...Object.keys(COMMANDS), "`node -e 0`"];
    const rows = titles.map((title, index) => [title, ...columns.map(({ medians }) => formatFigure(medians[index]))]);
    return { markdown: table(["Process, ms", ...columns.map(({ title }) => title)], rows) };
  },
};
