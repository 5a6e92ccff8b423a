/** Up to this length, a look at each character is quicker than starting a regular expression. */
const SHORT_TEXT = 24;

/** Space, tab, line feed or carriage return. */
export function isWhitespace(code: number): boolean {
  return code <= 32 && (code === 32 || code === 10 || code === 9 || code === 13);
}

export function isAllWhitespace(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    if (!isWhitespace(text.charCodeAt(index))) return false;
  }
  return true;
}

export function trimWhitespace(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isWhitespace(text.charCodeAt(start))) start++;
  while (end > start && isWhitespace(text.charCodeAt(end - 1))) end--;
  return end - start === text.length ? text : text.slice(start, end);
}

/** XML Schema's `replace` facet. */
export function replaceWhitespace(text: string): string {
  return text.replace(/[\t\n\r]/g, " ");
}

/** XML Schema's `collapse` facet, and `fn:normalize-space`. */
export function collapseWhitespace(text: string): string {
  const trimmed = trimWhitespace(text);
  return trimmed.length <= SHORT_TEXT && !hasWhitespace(trimmed)
    ? trimmed
    : trimmed.replace(/[ \t\n\r]{2,}|[\t\n\r]/g, " ");
}

function hasWhitespace(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    if (isWhitespace(text.charCodeAt(index))) return true;
  }
  return false;
}

export function splitOnWhitespace(text: string): string[] {
  const trimmed = trimWhitespace(text);
  return trimmed === "" ? [] : trimmed.split(/[ \t\n\r]+/);
}
