import { fail } from "../errors/errors.js";
import { LAST_NUMBERED_GROUP } from "./translate.js";

const SPECIAL = /\\[\\$]?|\$[0-9]*/g;

/** The JavaScript replacement string that stands for this very text. */
export function quoteReplacement(text: string): string {
  return text.replaceAll("$", "$$$$");
}

/** From the replacement string of `fn:replace` to JavaScript's. */
export function translateReplacement(replacement: string, groupCount: number): string {
  return replacement.replace(SPECIAL, (special) => {
    if (special === "\\") fail("FORX0004", "a \\ in a replacement must be followed by \\ or $");
    if (special === "$") fail("FORX0004", "a $ in a replacement must be followed by a digit, or written \\$");
    return special.startsWith("\\") ? quoteReplacement(special[1]) : translateReference(special.slice(1), groupCount);
  });
}

/** Digits that would take the number past both 9 and the last group are text. */
function translateReference(digits: string, groupCount: number): string {
  const highest = Math.max(groupCount, 9);
  let group = 0;
  let used = 0;
  while (used < digits.length && group * 10 + Number(digits[used]) <= highest)
    group = group * 10 + Number(digits[used++]);
  return (group > groupCount ? "" : groupReference(group)) + digits.slice(used);
}

function groupReference(group: number): string {
  if (group === 0) return "$&";
  // Always two digits, so that a digit that follows stays text.
  return group > LAST_NUMBERED_GROUP ? `$<g${group}>` : `$${String(group).padStart(2, "0")}`;
}
