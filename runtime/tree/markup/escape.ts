import { fail } from "../../errors/errors.js";

// Besides markup: what a parser would normalize (line ends, and white space in attributes), and control characters.
// Both are global, for `replace`. That leaves `lastIndex` at 0, and so does a `test` that fails.
export const SPECIAL_IN_TEXT = /[^\t\n -%'-;=?-~\xa0-\u2027\u2029-\uffff]/g;
export const SPECIAL_IN_ATTRIBUTE = /[^ !#-%'-;=?-~\xa0-\u2027\u2029-\uffff]/g;

export const escapeText = (text: string): string =>
  SPECIAL_IN_TEXT.test(text) ? text.replace(SPECIAL_IN_TEXT, referenceTo) : text;

/** For a value between double quotes. */
export const escapeAttribute = (value: string): string =>
  SPECIAL_IN_ATTRIBUTE.test(value) ? value.replace(SPECIAL_IN_ATTRIBUTE, referenceTo) : value;

const NAMED_REFERENCES: Readonly<Record<string, string>> = { "<": "&lt;", ">": "&gt;", "&": "&amp;", '"': "&quot;" };

const referenceTo = (character: string): string => {
  const reference = NAMED_REFERENCES[character] ?? characterReference(character);
  if (character < " " && !"\t\n\r".includes(character)) fail("SERE0006", `XML cannot hold the character ${reference}`);
  return reference;
};

export const characterReference = (character: string): string =>
  `&#x${character.codePointAt(0)?.toString(16).toUpperCase()};`;
