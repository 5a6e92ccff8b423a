/** Up to this length, a look at each character is quicker than starting a regular expression. */
const SHORT_TEXT = 16;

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

/** White space that is no single space. */
const IRREGULAR = /[\t\n\r]| [ \t\n\r]/g;

/** Beyond so many runs of white space, the engine replaces them more quickly than a loop does. */
const FEW_RUNS = 16;

/** XML Schema's `collapse` facet, and `fn:normalize-space`. */
export function collapseWhitespace(untrimmed: string): string {
  const text = trimWhitespace(untrimmed);
  if (text.length <= SHORT_TEXT && isCollapsed(text)) return text;
  let collapsed = "";
  let copied = 0;
  IRREGULAR.lastIndex = 0;
  for (let runs = 0; IRREGULAR.test(text); runs++) {
    if (runs === FEW_RUNS) return collapsed + text.slice(copied).replace(/[ \t\n\r]{2,}|[\t\n\r]/g, " ");
    let end = IRREGULAR.lastIndex;
    const start = text.charCodeAt(end - 2) === 32 ? end - 2 : end - 1;
    while (isWhitespace(text.charCodeAt(end))) end++;
    collapsed += `${text.slice(copied, start)} `;
    copied = end;
    IRREGULAR.lastIndex = end;
  }
  return copied === 0 ? text : collapsed + text.slice(copied);
}

/** For a trimmed text. It may refuse one that is collapsed. */
function isCollapsed(text: string): boolean {
  for (let index = 1; index < text.length - 1; index++) {
    const code = text.charCodeAt(index);
    if (code <= 32 && (code < 32 || text.charCodeAt(++index) <= 32)) return false;
  }
  return true;
}

export function splitOnWhitespace(text: string): string[] {
  const words: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = ++end) {
    while (end < text.length && !isWhitespace(text.charCodeAt(end))) end++;
    if (end > start) words.push(text.slice(start, end));
  }
  return words;
}
