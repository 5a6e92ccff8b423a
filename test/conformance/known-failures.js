// A suite's known-failures.json lists `{ reason, cases }`. An entry holds in every language and mode and on every
// tree, unless it narrows that with `languages`, `modes` or `trees`.
import { readFileSync } from "node:fs";

const allows = (list, value) => list === undefined || list.includes(value);

export function readKnownFailures(suite) {
  const entries = JSON.parse(readFileSync(new URL(`${suite.name}/known-failures.json`, import.meta.url), "utf8"));
  const names = new Set(entries.flatMap(({ cases }) => cases));
  function includes({ name, language, mode, tree }) {
    if (!names.has(name)) return false;
    return entries.some(
      ({ cases, languages, modes, trees }) =>
        cases.includes(name) && allows(languages, language) && allows(modes, mode) && allows(trees, tree),
    );
  }
  return { names, includes };
}
