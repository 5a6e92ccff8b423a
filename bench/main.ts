import { availableParallelism, cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import type { BenchCase } from "./cases/case.js";
import { hasXMark, missingXMarkNotice } from "./cases/xmark.js";
import { CONTENDERS } from "./contenders.js";
import { showProgress } from "./measure.js";
import { publishBlock, publishPanel } from "./publish.js";
import type { Section } from "./report.js";
import { SECTIONS } from "./sections/index.js";
import { FULL_TIMES, QUICK_TIMES, type Settings } from "./settings.js";
import { LIBXSLT } from "./xslt-contenders.js";

const idsOf = (things: readonly { readonly id: string }[]): string[] => things.map(({ id }) => id);

const ENGINES = [...CONTENDERS, LIBXSLT];

const HELP = `Checks and times xqc beside other engines, each in its own process.

Usage: npm run bench -- [options]
  npm run bench -- --engine xqc,saxon --section everyday --write
  npm run bench -- --query 'Q8,path-*' --quick

  --section LIST  ${idsOf(SECTIONS).join(", ")} (default: all but big-files)
  --engine LIST   ${idsOf(ENGINES).join(", ")}
  --query LIST    the names in a table's first column; * stands for any text
  --quick         shorter and rougher timings, in which the JVM is not fully warm
  --cpu           time by the processor, not the clock: for a machine that has other work
  --write         rewrite the tables of the sections that ran in docs/performance.md, as a run without options does

QT3_DIR names the W3C suite, which holds XMark. SAXON_JAR names Saxon-HE's jar, which is otherwise looked for on
CLASSPATH and in the conda environments on PATH. BASEX_JAR names BaseX's (default: Debian's).`;

const OPTIONS = {
  section: { type: "string", multiple: true },
  engine: { type: "string", multiple: true },
  query: { type: "string", multiple: true },
  quick: { type: "boolean" },
  cpu: { type: "boolean" },
  write: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

/** The names that an option's comma-separated patterns select; all of them without the option. */
function select(lists: readonly string[] | undefined, names: readonly string[]): Set<string> {
  const patterns = lists?.flatMap((list) => list.split(",")) ?? ["*"];
  const selected = patterns.flatMap((pattern) => {
    const expression = new RegExp(`^${pattern.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*")}$`, "i");
    const matches = names.filter((name) => expression.test(name));
    if (matches.length === 0) throw new Error(`"${pattern}" is none of ${names.join(", ")}`);
    return matches;
  });
  return new Set(selected);
}

const queryNamesOf = ({ cases }: Section): string[] => (cases?.() ?? []).map(({ name }) => name);

interface Plan {
  readonly sections: readonly Section[];
  readonly settings: Settings;
  readonly publishes: boolean;
}

function readPlan(): Plan {
  const { values } = parseArgs({ options: OPTIONS });
  if (values.help) {
    console.log(HELP);
    process.exit(0);
  }
  const usual = SECTIONS.filter(({ isOnRequest, cases }) => !isOnRequest && (cases !== undefined || !values.query));
  const ids = select(values.section ?? idsOf(usual), idsOf(SECTIONS));
  const sections = SECTIONS.filter(({ id }) => ids.has(id));
  const engines = select(values.engine, idsOf(ENGINES));
  const queries = values.query && select(values.query, sections.flatMap(queryNamesOf));
  const includesQuery = ({ name }: BenchCase): boolean => queries?.has(name) ?? true;
  return {
    sections: sections.filter(({ cases }) => cases?.().some(includesQuery) ?? true),
    settings: {
      ...(values.quick ? QUICK_TIMES : FULL_TIMES),
      usesCpuTime: values.cpu ?? false,
      includesEngine: ({ id }) => values.engine === undefined || engines.has(id),
      includesQuery,
    },
    publishes: values.write ?? (hasXMark && Object.keys(values).length === 0),
  };
}

function readPlanOrExit(): Plan {
  try {
    return readPlan();
  } catch (error) {
    console.error(`${error instanceof Error ? error.message : error}\nSee --help.`);
    return process.exit(2);
  }
}

function describeRun({ id }: Section): string {
  const hardware = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GB`;
  const options = process.argv
    .slice(2)
    .join(" ")
    .replace(/--section[ =]\S+|--write/g, "");
  const command = `npm run bench -- --section ${id} ${options}`.replace(/ +/g, " ").trim();
  return `Measured with \`${command}\` on ${hardware}, Node ${process.versions.node}.`;
}

const { sections, settings, publishes } = readPlanOrExit();
if (!hasXMark) showProgress(missingXMarkNotice);
for (const section of sections) {
  const start = performance.now();
  const { markdown, panel, hasFailure } = await section.run(settings);
  const block = `${markdown}\n\n${describeRun(section)}`;
  console.log(`\n## ${section.title}\n\n${block}\n`);
  showProgress(`${section.id} took ${Math.round((performance.now() - start) / 1000)} s`);
  if (hasFailure) process.exitCode = 1;
  if (!publishes || hasFailure) continue;
  publishBlock(section.id, section.title, block);
  if (panel !== undefined) publishPanel(panel);
}
