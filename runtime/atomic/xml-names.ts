// The characters and names of XML 1.0, fifth edition. Each `code` is a code point.

export const isXmlChar = (code: number): boolean => {
  if (code < 0x20) return code === 0x9 || code === 0xa || code === 0xd;
  return code <= 0xd7ff || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
};

const NAME_CHARACTERS =
  /^[-.\w\xb7\xc0-\xd6\xd8-\xf6\xf8-\u037d\u037f-\u1fff\u200c-\u200d\u203f\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}]+$/u;

/** The name characters that cannot come first. */
const BAD_START = /^[\u0300-\u036f\xb7\u203f\u2040\d.-]/;

export const isNCNameStartChar = (code: number): boolean => {
  if (code >= 0x80) return isNCName(String.fromCodePoint(code));
  return (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || code === 0x5f;
};

export const isNCNameChar = (code: number): boolean => {
  if (code >= 0x80) return NAME_CHARACTERS.test(String.fromCodePoint(code));
  return isNCNameStartChar(code) || (code >= 0x30 && code <= 0x39) || code === 0x2d || code === 0x2e;
};

export const isNCName = (text: string): boolean => NAME_CHARACTERS.test(text) && !BAD_START.test(text);

/** An XML name, in which a colon counts as a letter. */
export const isName = (text: string): boolean => isNCName(text.replaceAll(":", "_"));

export const isNmtoken = (text: string): boolean => NAME_CHARACTERS.test(text.replaceAll(":", "_"));

/** The parts of `prefix:local` or `local`; `undefined` if the text is neither. */
export const splitLexicalQName = (text: string): readonly [prefix: string, local: string] | undefined => {
  const colon = text.indexOf(":");
  const prefix = text.slice(0, Math.max(colon, 0));
  const local = text.slice(colon + 1);
  return isNCName(local) && (colon < 0 || isNCName(prefix)) ? [prefix, local] : undefined;
};
