import { globMatcher } from "./glob.js";
import { readLastFailures } from "./last-failures.js";

/**
 * From each chosen test set to the patterns of its chosen cases. A pattern names test sets if it can, and otherwise
 * cases. `onUnknown` is called with a pattern that names neither.
 */
export function selectSets(catalogs, patterns, onUnknown) {
  const sets = catalogs.flatMap(({ suite, sets }) => sets.map((set) => ({ suite, set })));
  const selected = new Map();
  for (const pattern of patterns) {
    const matches = globMatcher([pattern]);
    const named = sets.filter(({ set }) => matches(set.name));
    const found = named.length > 0 ? named : sets.filter(({ suite, set }) => suite.caseNames(set).some(matches));
    if (found.length === 0) onUnknown(pattern);
    for (const { set } of found) selected.set(set, [...(selected.get(set) ?? []), named.length > 0 ? "*" : pattern]);
  }
  return selected;
}

/** Narrows the sets to the cases that failed when they were last run. */
export function lastFailed(suite, sets) {
  const failures = [...readLastFailures(suite)];
  const narrowed = sets.map((set) => {
    const names = failures.filter(([, setName]) => setName === set.name).map(([name]) => name);
    return { ...set, casePatterns: names.filter(globMatcher(set.casePatterns)) };
  });
  return narrowed.filter(({ casePatterns }) => casePatterns.length > 0);
}

/** Whether a case is among the one in `size` that a sample holds. Only its name decides, so a sample stays the same. */
export function isInSample(name, size) {
  let hash = 0;
  for (const character of name) hash = (hash * 31 + character.codePointAt(0)) % 1_000_003;
  return hash % size === 0;
}
