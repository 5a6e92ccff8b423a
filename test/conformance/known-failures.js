// known-failures.json lists `{ reason, cases }`. An entry holds in every language and mode and on both trees, unless
// it narrows that with `languages`, `modes` or `trees`.
import { readFileSync } from "node:fs";

const entries = JSON.parse(readFileSync(new URL("known-failures.json", import.meta.url), "utf8"));

export const knownFailureNames = new Set(entries.flatMap(({ cases }) => cases));

export function isKnownFailure({ name, language, mode, tree }) {
  if (!knownFailureNames.has(name)) return false;
  const allows = (list, value) => list === undefined || list.includes(value);
  return entries.some(
    ({ cases, languages, modes, trees }) =>
      cases.includes(name) && allows(languages, language) && allows(modes, mode) && allows(trees, tree),
  );
}
