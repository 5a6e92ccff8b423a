import { needsSchema } from "../qt3/applicability.js";

/** What xqc claims, by dependency type. `fn:put` stores only documents and elements. */
const CLAIMS = { spec: ["XQ30+"], feature: ["XQUpdate"], revalidation: ["skip"] };

/** The catalog declares no dependency for these. */
const NEEDS_SCHEMA_AWARENESS = /\bimport\s+schema\b|\bvalidate\s*(lax|strict)?\s*\{/;
const NEEDS_REVALIDATION = /\bdeclare\s+revalidation\s+(lax|strict)\b/;

function isMet({ type, value, satisfied }) {
  return (CLAIMS[type]?.includes(value) ?? false) === (satisfied !== "false");
}

/** What the case needs that xqc does not have; `undefined` if it applies. */
export function reasonToLeaveOut(testCase) {
  const { dependencies, steps } = testCase;
  const unmet = dependencies.find((dependency) => !isMet(dependency));
  if (unmet !== undefined) return `${unmet.satisfied === "false" ? "the absence of " : ""}${unmet.type} ${unmet.value}`;
  const says = (pattern) => steps.some((query) => pattern.test(query));
  if (needsSchema(testCase) || says(NEEDS_SCHEMA_AWARENESS)) return "schema awareness";
  const isAboutItsAbsence = dependencies.some(({ type }) => type === "revalidation");
  return says(NEEDS_REVALIDATION) && !isAboutItsAbsence ? "strict or lax revalidation" : undefined;
}
