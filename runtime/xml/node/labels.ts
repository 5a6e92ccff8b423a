/** Microsoft's numbers for what `TextDecoder` knows by other names. */
const CODE_PAGES: Readonly<Record<string, string>> = {
  874: "tis-620",
  932: "sjis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
};

/** Also takes the spellings of Java, Python and Windows, such as ISO8859_1, latin-1 and cp932. */
export function standardLabel(encoding: string): string {
  return (
    CODE_PAGES[encoding.replace(/^(cp|ms|windows)-?/i, "")] ??
    encoding.replace(/^(iso.?8859|utf|euc|us|koi8|windows)_/i, "$1-").replace(/^latin[-_]/i, "latin")
  );
}
