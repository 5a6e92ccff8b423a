function groupBy(values, keyOf) {
  const groups = new Map();
  for (const value of values) {
    const key = keyOf(value);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(value);
  }
  return groups;
}

const largestFirst = (groups) => [...groups].sort(([, a], [, b]) => b.length - a.length);
const distinct = (runs, property) => [...new Set(runs.map((run) => run[property]))];
const describeRuns = (runs) => `${distinct(runs, "language").join(", ")}; ${distinct(runs, "mode").join(", ")}`;

function shorten(text, width) {
  if (width === Number.POSITIVE_INFINITY) return text.trim();
  const line = text.trim().replace(/\s+/g, " ");
  return line.length > width ? `${line.slice(0, width)}…` : line;
}

/** A case that fails in the same way in several modes is printed once. */
export function printFailures(runs, { most, width }) {
  const groups = [...groupBy(runs, ({ name, failure }) => `${name} ${failure.got}`).values()];
  for (const group of groups.slice(0, most)) {
    const [{ name, set, failure }] = group;
    console.log(`FAIL ${name} (${set}; ${describeRuns(group)})`);
    for (const [label, text] of Object.entries(failure)) console.log(`  ${label.padEnd(8)} ${shorten(text, width)}`);
  }
  if (groups.length > most) console.log(`…and ${groups.length - most} more (see --max)`);
}

/** The commonest error messages, with the names, numbers and quotations in them blanked out. */
export function printCauses(runs, { most, width }) {
  const causeOf = ({ failure: { got } }) =>
    /^(error|RAW|STOPPED)/.test(got) ? got.replace(/"[^"]*"|\$\S+|\b\d+\b/g, "…") : "a wrong result";
  for (const [cause, group] of largestFirst(groupBy(runs, causeOf)).slice(0, most)) {
    const names = distinct(group, "name");
    console.log(`${String(names.length).padStart(5)} ${shorten(cause, width)} [${names.slice(0, 3).join(" ")}]`);
  }
}

/** The sets that have failures, those with the most first. */
export function printSets(runs) {
  const counts = Array.from(
    groupBy(runs, ({ set }) => set),
    ([set, group]) => {
      const failed = distinct(
        group.filter(({ failure }) => failure !== undefined),
        "name",
      );
      return { set, failed: failed.length, total: distinct(group, "name").length };
    },
  );
  const failing = counts.filter(({ failed }) => failed > 0).sort((a, b) => b.failed - a.failed);
  console.log(`Failures by set: ${failing.map(({ set, failed, total }) => `${set} ${failed}/${total}`).join(", ")}`);
}

export function printFixed(runs) {
  for (const [name, group] of groupBy(runs, (run) => run.name)) {
    console.log(`PASSES NOW ${name} (${describeRuns(group)}): take it off known-failures.json`);
  }
}

export function printLeftOut(leftOut) {
  for (const [language, cases] of groupBy(leftOut, (entry) => entry.language)) {
    console.log(`Left out as ${language}, by what the case needs:`);
    for (const [reason, { length }] of largestFirst(groupBy(cases, (entry) => entry.reason))) {
      console.log(`${String(length).padStart(7)} ${reason}`);
    }
  }
}

export function printTotals(runs) {
  for (const [label, group] of groupBy(runs, ({ language, mode }) => `${language.padEnd(6)} ${mode.padEnd(11)}`)) {
    const passed = group.filter(({ failure }) => failure === undefined).length;
    const percentage = (Math.floor((passed / group.length) * 10_000) / 100).toFixed(2);
    console.log(`${label} ${passed} of ${group.length} (${percentage}%)`);
  }
}
