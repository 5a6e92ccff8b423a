// Character classes, by the grammar of XML Schema 1.1, Part 2, §G.4.1.
import { caseVariants } from "./case-variants.js";
import { type CodeRange, rangesSource } from "./code-ranges.js";
import { readEscape } from "./escapes.js";
import type { PatternReader } from "./pattern-reader.js";

/** After the `[`. Gives one atom of `RegExp` source; `[a-[b]]` becomes `(?:(?![b])[a])`. */
export function readCharacterClass(reader: PatternReader, ignoresCase: boolean): string {
  const groups = [readGroup(reader, ignoresCase)];
  while (reader.skip("-") && reader.skip("[")) groups.push(readGroup(reader, ignoresCase));
  for (let open = groups.length; open > 0; open--) {
    if (!reader.skip("]")) reader.fail("a subtraction must end its character class");
  }
  return groups.reduceRight((subtracted, group) => `(?:(?!${subtracted})${group})`);
}

function endsGroup(reader: PatternReader, ahead: number): boolean {
  const character = reader.peek(ahead);
  return character === "]" || (character === "-" && reader.peek(ahead + 1) === "[");
}

function readGroup(reader: PatternReader, ignoresCase: boolean): string {
  let source = reader.skip("^") ? "[^" : "[";
  if (endsGroup(reader, 0)) reader.fail("a character class is empty");
  while (!endsGroup(reader, 0)) {
    const part = readPart(reader);
    source += typeof part === "string" ? part : rangesSource(ignoresCase ? [part, ...caseVariants(part)] : [part]);
  }
  return `${source}]`;
}

function readPart(reader: PatternReader): CodeRange | string {
  const startsWithHyphen = reader.peek() === "-";
  const first = readMember(reader);
  if (typeof first === "string") return first;
  if (reader.peek() !== "-" || endsGroup(reader, 0) || endsGroup(reader, 1)) return [first, first];
  reader.next();
  if (startsWithHyphen || reader.peek() === "-") reader.fail("a hyphen that bounds a range must be escaped");
  const last = readMember(reader);
  if (typeof last === "string") return reader.fail("a range must end at a single character");
  if (last < first) reader.fail("a range ends before it starts");
  return [first, last];
}

function readMember(reader: PatternReader): number | string {
  const character = reader.next();
  if (character === "\\") return readEscape(reader);
  if (character === "[") reader.fail("a [ in a character class must be escaped");
  return character.codePointAt(0) ?? reader.fail("a character class lacks its ]");
}
