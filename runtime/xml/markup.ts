import { refuse, tolerate } from "./errors.js";
import { expectSpace, readNCName, readUntil, skip, skipSpace } from "./scanner.js";
import type { Scanner } from "./state.js";

/** Starts after `<!--`. */
export const readComment = (scanner: Scanner): string => {
  const value = readUntil(scanner, "--");
  return skip(scanner, ">") ? value : refuse(scanner, 'a comment cannot hold "--"', scanner.at - 2);
};

/** Starts after `<?`. */
export const readInstruction = (scanner: Scanner): [target: string, value: string] => {
  const start = scanner.at - 2;
  const target = readNCName(scanner);
  if (/^xml$/i.test(target)) refuse(scanner, "<?xml must come first", start);
  if (skip(scanner, "?>")) return [target, ""];
  expectSpace(scanner);
  return [target, readUntil(scanner, "?>")];
};

/** A declaration with its spacing and quotes made regular. */
const DECLARATION = /^<\?xml( version="1\.\d+")?( encoding="[A-Za-z][-.\w]*")?( standalone="(?:yes|no)")? ?$/;

/** Reads the XML declaration, or a fragment's text declaration, if there is one. Tells whether it says standalone. */
export const readDeclaration = (scanner: Scanner, isFragment: boolean): boolean => {
  if (!/^[ \t\n]*<\?xml[ \t\n?]/.test(scanner.text)) return false;
  if (skipSpace(scanner)) tolerate(scanner, "a blank line or a space comes before <?xml", scanner.at);
  const start = scanner.at;
  const spaced = readUntil(scanner, "?>").replace(/[ \t\n]+/g, " ");
  const [, version, encoding, standalone] = DECLARATION.exec(spaced.replace(/ ?= ?(["'])(.*?)\1/g, '="$2"')) ?? [];
  const isValid = isFragment ? encoding && !standalone : version;
  if (!isValid) refuse(scanner, 'the XML declaration must be like <?xml version="1.0" encoding="UTF-8"?>', start);
  return standalone?.includes("yes") ?? false;
};
