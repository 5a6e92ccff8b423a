// The characters and names of XML 1.0, fifth edition. Each `code` is a code point.

export function isXmlChar(code: number): boolean {
  if (code < 0x20) return code === 0x9 || code === 0xa || code === 0xd;
  return code <= 0xd7ff || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}

export function isNCNameStartChar(code: number): boolean {
  if (code < 0xc0) return (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || code === 0x5f;
  if (code <= 0x2ff) return code !== 0xd7 && code !== 0xf7;
  if (code <= 0x1fff) return code >= 0x370 && code !== 0x37e;
  return (
    code === 0x200c ||
    code === 0x200d ||
    (code >= 0x2070 && code <= 0x218f) ||
    (code >= 0x2c00 && code <= 0x2fef) ||
    (code >= 0x3001 && code <= 0xd7ff) ||
    (code >= 0xf900 && code <= 0xfdcf) ||
    (code >= 0xfdf0 && code <= 0xfffd) ||
    (code >= 0x10000 && code <= 0xeffff)
  );
}

export function isNCNameChar(code: number): boolean {
  if (isNCNameStartChar(code)) return true;
  if (code < 0x80) return (code >= 0x30 && code <= 0x39) || code === 0x2d || code === 0x2e;
  return code === 0xb7 || (code >= 0x300 && code <= 0x36f) || code === 0x203f || code === 0x2040;
}

export function isNCName(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index) ?? 0;
    if (!(index === 0 ? isNCNameStartChar(code) : isNCNameChar(code))) return false;
    if (code > 0xffff) index++;
  }
  return text !== "";
}

/** An XML name, in which a colon counts as a letter. */
export function isName(text: string): boolean {
  return isNCName(text.replaceAll(":", "_"));
}

export function isNmtoken(text: string): boolean {
  return text !== "" && isName(`_${text}`);
}

/** The parts of `prefix:local` or `local`; `undefined` if the text is neither. */
export function splitLexicalQName(text: string): readonly [prefix: string, local: string] | undefined {
  const colon = text.indexOf(":");
  const prefix = text.slice(0, Math.max(colon, 0));
  const local = text.slice(colon + 1);
  return isNCName(local) && (colon < 0 || isNCName(prefix)) ? [prefix, local] : undefined;
}
