// `Intl` compares strings, but does not tell how it divides them. These functions find that out by comparing.

export type CompareText = (left: string, right: string) => number;

const LETTER_WITH_ACCENTS = /.\p{M}*/suy;

/** Ignorable at every level, but no contraction reaches across it (UTS #10 §8.3). */
const GRAPHEME_JOINER = "\u034f";

/** More code units than any language's contraction has: Hungarian's "ddzs" has four. */
const LONGEST_CONTRACTION = 8;

/** Whether `whole` starts as `start` does. U+FFFF sorts after everything, so the bounds enclose all such texts. */
export function canGrowInto(start: string, whole: string, comparePrimary: CompareText): boolean {
  return comparePrimary(start, whole) <= 0 && comparePrimary(`${start}\uffff`, whole) > 0;
}

/** The end of the letter at `start`, with its accents, or of the contraction there, such as "ch" in Czech. */
export function endOfCollationUnit(text: string, start: number, comparePrimary: CompareText): number {
  let end = endOfLetter(text, start);
  while (end < text.length && splitsContraction(text, start, end, comparePrimary)) end = endOfLetter(text, end);
  return end;
}

function endOfLetter(text: string, start: number): number {
  LETTER_WITH_ACCENTS.lastIndex = start;
  return LETTER_WITH_ACCENTS.test(text) ? LETTER_WITH_ACCENTS.lastIndex : text.length;
}

function splitsContraction(text: string, start: number, offset: number, comparePrimary: CompareText): boolean {
  const before = text.slice(start, offset);
  const after = text.slice(offset, offset + LONGEST_CONTRACTION);
  if (comparePrimary(before + after, before + GRAPHEME_JOINER + after) === 0) return false;
  // Japanese "ー" only takes its weight from the letter before it, which keeps its own.
  return !canGrowInto(before, before + after, comparePrimary);
}
