import { blockRanges } from "./blocks.js";
import { type CodeRange, complement, rangesSource } from "./code-ranges.js";
import type { PatternReader } from "./pattern-reader.js";

const SELF_ESCAPES = "\\|.?*+(){}-[]^$";
const CATEGORY = /^(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/;

const SPACES: readonly CodeRange[] = [
  [0x9, 0xa],
  [0xd, 0xd],
  [0x20, 0x20],
];

/** NameStartChar of XML 1.0, fifth edition. */
const NAME_STARTS: readonly CodeRange[] = [
  [0x3a, 0x3a],
  [0x41, 0x5a],
  [0x5f, 0x5f],
  [0x61, 0x7a],
  [0xc0, 0xd6],
  [0xd8, 0xf6],
  [0xf8, 0x2ff],
  [0x370, 0x37d],
  [0x37f, 0x1fff],
  [0x200c, 0x200d],
  [0x2070, 0x218f],
  [0x2c00, 0x2fef],
  [0x3001, 0xd7ff],
  [0xf900, 0xfdcf],
  [0xfdf0, 0xfffd],
  [0x10000, 0xeffff],
];

/** What NameChar adds. */
const NAME_PARTS: readonly CodeRange[] = [
  [0x2d, 0x2e],
  [0x30, 0x39],
  [0xb7, 0xb7],
  [0x300, 0x36f],
  [0x203f, 0x2040],
];

/** After a backslash: a code point, or a set of characters as what goes between the brackets of a class. */
export function readEscape(reader: PatternReader): number | string {
  const letter = reader.next();
  switch (letter) {
    case "":
      return reader.fail("nothing follows the backslash");
    case "n":
      return 0xa;
    case "r":
      return 0xd;
    case "t":
      return 0x9;
    case "d":
      return "\\p{Nd}";
    case "D":
      return "\\P{Nd}";
    case "w":
      return "\\p{L}\\p{M}\\p{N}\\p{S}";
    case "W":
      return "\\p{P}\\p{Z}\\p{C}";
    case "s":
    case "S":
      return setSource(SPACES, letter === "S");
    case "i":
    case "I":
      return setSource(NAME_STARTS, letter === "I");
    case "c":
    case "C":
      return setSource(nameCharacters(), letter === "C");
    case "p":
    case "P":
      return readProperty(reader, letter);
    default:
      return SELF_ESCAPES.includes(letter) ? letter.charCodeAt(0) : reader.fail(`\\${letter} is not an escape here`);
  }
}

function nameCharacters(): CodeRange[] {
  return [...NAME_STARTS, ...NAME_PARTS].sort((left, right) => left[0] - right[0]);
}

function setSource(ranges: readonly CodeRange[], isNegated: boolean): string {
  return rangesSource(isNegated ? complement(ranges) : ranges);
}

function readProperty(reader: PatternReader, letter: "p" | "P"): string {
  if (!reader.skip("{")) reader.fail(`\\${letter} needs a name in braces`);
  const name = reader.readWhile(/[A-Za-z0-9-]/);
  if (!reader.skip("}")) reader.fail(`\\${letter}{${name} lacks its }`);
  if (CATEGORY.test(name)) return `\\${letter}{${name}}`;
  const block = name.startsWith("Is") ? blockRanges(name.slice(2)) : undefined;
  if (block === undefined) return reader.fail(`"${name}" is neither a Unicode category nor a block`);
  return setSource(block, letter === "P");
}
