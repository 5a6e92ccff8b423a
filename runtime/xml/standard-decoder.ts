/** Reports bytes that cannot be decoded, with the text of the chunk before them. */
export type RefuseBytes = (message: string, validText: string) => never;

export type Decode = (bytes: Uint8Array, isLast: boolean) => string;

export const UTF_8 = /^utf[-_]?8$/i;

export const refuseBytes = (refuse: RefuseBytes, encoding: string, validText: string): never =>
  refuse(
    `the bytes are not valid ${encoding}: save the file as UTF-8, or declare its encoding, such as windows-1252`,
    validText,
  );

/** Decodes with the platform's `TextDecoder`, and refuses what that is known to misread. */
export const createStandardDecoder = (encoding: string, refuse: RefuseBytes, label = encoding): Decode => {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(label, { fatal: true, ignoreBOM: true });
  } catch {
    return refuse(`the encoding ${encoding} is not supported`, "");
  }
  // `TextDecoder` takes ISO-8859-1 for Windows-1252. Some releases of Node do the reverse, unless they stream.
  const isWestern = decoder.encoding === "windows-1252";
  const isLatin1 = isWestern && !label.includes("1252");
  const misread = misreadCharacters(label, decoder.encoding);
  return (bytes, isLast) => {
    let text: string;
    try {
      text = isLatin1 ? decodeLatin1(bytes) : decoder.decode(bytes, { stream: isWestern || !isLast });
    } catch {
      return refuseBytes(refuse, encoding, new TextDecoder(label).decode(bytes).split("\ufffd", 1)[0]);
    }
    const stop = misread ? text.search(misread) : -1;
    return stop < 0 ? text : refuseBytes(refuse, encoding, text.slice(0, stop));
  };
};

const misreadCharacters = (label: string, encoding: string): RegExp | undefined => {
  if (/ascii|^ansi/i.test(label)) return /[^\0-\x7f]/;
  // Node reads these encodings' extensions as controls or private characters.
  return /euc|big5/.test(encoding) ? /[\x80-\x9f\ue000-\uf8ff]/ : undefined;
};

const decodeLatin1 = (bytes: Uint8Array): string => new TextDecoder("utf-16").decode(new Uint16Array(bytes));
