import { CARRIAGE_RETURN, LINE_FEED, SPACE, TAB } from "../text/characters.js";

const BYTE_ORDER_MARK = 0xfeff;

function isBlank(code: number): boolean {
  return code === SPACE || code === TAB;
}

export function afterBlanks(text: string, start: number): number {
  let at = start;
  while (isBlank(text.charCodeAt(at))) at++;
  return at;
}

export function beforeBlanks(text: string, end: number): number {
  let at = end;
  while (isBlank(text.charCodeAt(at - 1))) at--;
  return at;
}

export function isLineStart(text: string, position: number): boolean {
  const code = text.charCodeAt(position - 1);
  return (
    code === LINE_FEED || code === CARRIAGE_RETURN || position === 0 || (position === 1 && code === BYTE_ORDER_MARK)
  );
}

/** Where the next line starts, if only blanks come before that. */
export function nextLineStart(text: string, position: number): number | undefined {
  const at = afterBlanks(text, position);
  if (text.startsWith("\r\n", at)) return at + 2;
  return isLineStart(text, at + 1) ? at + 1 : undefined;
}

/** The blanks before a position, if they start its line. */
export function indentationAt(text: string, position: number): string | undefined {
  const start = beforeBlanks(text, position);
  return isLineStart(text, start) ? text.slice(start, position) : undefined;
}

/** The first line end of a text, which stands for all of them. */
export function lineEndOf(text: string): string | undefined {
  return /\r\n?|\n/.exec(text)?.[0];
}
