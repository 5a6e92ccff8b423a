import { availableParallelism, cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { workloadCases } from "./cases/workloads.js";
import { hasXMark, missingXMarkNotice, xmarkCases } from "./cases/xmark.js";
import { CONTENDERS } from "./contenders.js";
import { showProgress } from "./measure.js";
import { publishBlock, publishChart } from "./publish.js";
import { goalTable, type Section } from "./report.js";
import { bigFileSection } from "./sections/big-files.js";
import { domSection } from "./sections/dom.js";
import { joinSection } from "./sections/joins.js";
import { largeQuerySection } from "./sections/large-queries.js";
import { parserSection } from "./sections/parser.js";
import { querySection } from "./sections/queries.js";
import { startUpSection } from "./sections/start-up.js";
import { FULL_TIMES, QUICK_TIMES, type Settings } from "./settings.js";

const SECTIONS = [
  querySection,
  domSection,
  parserSection,
  startUpSection,
  largeQuerySection,
  joinSection,
  bigFileSection,
];

const idsOf = (things: readonly { readonly id: string }[]): string[] => things.map(({ id }) => id);

const HELP = `Checks and times xqc beside other engines, each in its own process.

Usage: npm run bench -- [options]
  npm run bench -- --engine xqc,saxon --section queries
  npm run bench -- --query 'Q8,path-*' --quick

  --section LIST  ${idsOf(SECTIONS).join(", ")} (default: all but big-files; with --query, queries)
  --engine LIST   ${idsOf(CONTENDERS).join(", ")}
  --query LIST    Q1 to Q20, or the workloads' names; * stands for any text
  --quick         shorter and rougher timings, in which the JVM is not fully warm
  --write         put the sections that ran into docs/performance.md, as a run without options does

QT3_DIR names the W3C suite, which holds XMark. SAXON_JAR and BASEX_JAR name the jars (default: Debian's).`;

const OPTIONS = {
  section: { type: "string", multiple: true },
  engine: { type: "string", multiple: true },
  query: { type: "string", multiple: true },
  quick: { type: "boolean" },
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
  const usual = values.query ? [querySection] : SECTIONS.filter(({ isOnRequest }) => !isOnRequest);
  const sections = select(values.section ?? idsOf(usual), idsOf(SECTIONS));
  const engines = select(values.engine, idsOf(CONTENDERS));
  const queryNames = [...xmarkCases(), ...workloadCases()].map(({ name }) => name);
  const queries = select(values.query, queryNames);
  return {
    sections: SECTIONS.filter(({ id }) => sections.has(id)),
    settings: {
      ...(values.quick ? QUICK_TIMES : FULL_TIMES),
      includesEngine: ({ id }) => engines.has(id),
      includesQuery: ({ name }) => queries.has(name),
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

function describeMachine(): string {
  const hardware = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GB`;
  const command = ["npm run bench", ...(process.argv.length > 2 ? ["--"] : []), ...process.argv.slice(2)].join(" ");
  return `Measured with \`${command}\` on ${hardware}, Node ${process.versions.node}.`;
}

const { sections, settings, publishes } = readPlanOrExit();
if (!hasXMark) showProgress(missingXMarkNotice);
for (const section of sections) {
  const { markdown, goals, chart, hasFailure } = await section.run(settings);
  const hasGoals = goals.some(({ ratio }) => Number.isFinite(ratio));
  const block = [markdown, ...(hasGoals ? [goalTable(goals)] : []), describeMachine()].join("\n\n");
  console.log(`\n## ${section.title}\n\n${block}\n`);
  if (hasFailure) process.exitCode = 1;
  if (!publishes) continue;
  publishBlock(section.id, section.title, block);
  if (chart !== undefined) publishChart(chart);
}
