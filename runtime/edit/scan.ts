import { APOSTROPHE, EXCLAMATION_MARK, GREATER_THAN, HYPHEN, QUESTION_MARK, QUOTE, SLASH } from "../text/characters.js";

// Finds where markup ends in text that the parser has accepted, and so checks nothing.

const CDATA_START = "<![CDATA[";
const NAME = /[^\t\n\r />=?]*/y;
const DOCTYPE_DELIMITER = /<!--|<\?|["'<>]/g;

export function endOfName(text: string, start: number): number {
  NAME.lastIndex = start;
  NAME.test(text);
  return NAME.lastIndex;
}

export function endOfStartTag(text: string, start: number): number {
  for (let at = start + 2; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > GREATER_THAN) continue;
    if (code === GREATER_THAN) return at + 1;
    if (code === QUOTE) at = text.indexOf('"', at + 1);
    else if (code === APOSTROPHE) at = text.indexOf("'", at + 1);
  }
  return text.length;
}

export function isEmptyTag(text: string, end: number): boolean {
  return text.charCodeAt(end - 2) === SLASH;
}

export function endOfEndTag(text: string, start: number): number {
  return text.indexOf(">", start) + 1;
}

/** Of the comment, processing instruction, CDATA section or DOCTYPE at `start`. */
export function endOfSpecial(text: string, start: number): number {
  if (text.charCodeAt(start + 1) === QUESTION_MARK) return text.indexOf("?>", start + 2) + 2;
  if (text.charCodeAt(start + 2) === HYPHEN) return text.indexOf("-->", start + 4) + 3;
  return text.startsWith(CDATA_START, start) ? text.indexOf("]]>", start) + 3 : endOfDoctype(text, start);
}

function isSpecial(text: string, start: number): boolean {
  const code = text.charCodeAt(start + 1);
  return code === EXCLAMATION_MARK || code === QUESTION_MARK;
}

function endOfDoctype(text: string, start: number): number {
  let at = start + 1;
  for (let depth = 1; depth > 0; ) {
    DOCTYPE_DELIMITER.lastIndex = at;
    const found = DOCTYPE_DELIMITER.exec(text);
    if (found === null) return text.length;
    const { 0: delimiter, index } = found;
    at = index + 1;
    if (delimiter === "<") depth++;
    else if (delimiter === ">") depth--;
    else at = delimiter.length > 1 ? endOfSpecial(text, index) : text.indexOf(delimiter, at) + 1;
  }
  return at;
}

/** Where the next child that is not text starts, or else the end tag: after any characters, references and CDATA. */
export function endOfText(text: string, start: number): number {
  let at = text.indexOf("<", start);
  while (text.charCodeAt(at + 1) === EXCLAMATION_MARK && text.startsWith(CDATA_START, at)) {
    at = text.indexOf("<", endOfSpecial(text, at));
  }
  return at < 0 ? text.length : at;
}

/** Where the end tag starts, of the element whose content `start` lies in. */
export function endOfContent(text: string, start: number): number {
  let depth = 0;
  for (let at = text.indexOf("<", start); at >= 0; at = text.indexOf("<", at)) {
    const code = text.charCodeAt(at + 1);
    if (code === SLASH) {
      if (depth-- === 0) return at;
      at += 4;
    } else if (code === EXCLAMATION_MARK || code === QUESTION_MARK) at = endOfSpecial(text, at);
    else {
      at = endOfStartTag(text, at);
      if (!isEmptyTag(text, at)) depth++;
    }
  }
  return text.length;
}

/** Of the element, comment or processing instruction at `start`. */
export function endOfNode(text: string, start: number): number {
  if (isSpecial(text, start)) return endOfSpecial(text, start);
  const end = endOfStartTag(text, start);
  return isEmptyTag(text, end) ? end : endOfEndTag(text, endOfContent(text, end));
}

/** Whether the range is one CDATA section. */
export function isSection(text: string, start: number, end: number): boolean {
  return text.startsWith(CDATA_START, start) && endOfSpecial(text, start) === end;
}

/** Whether what is at `start` is in the text but is no node: the XML declaration or the DOCTYPE. */
export function isDeclaration(text: string, start: number): boolean {
  return text.startsWith("<!D", start) || (text.startsWith("<?xml", start) && endOfName(text, start + 2) === start + 5);
}

/** For a position outside the root element. */
export function precedesDoctype(text: string, position: number): boolean {
  let at = endOfText(text, position);
  while (isSpecial(text, at) && !text.startsWith("<!D", at)) at = endOfText(text, endOfSpecial(text, at));
  return text.startsWith("<!D", at);
}
