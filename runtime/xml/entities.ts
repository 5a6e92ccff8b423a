import { isXmlChar } from "../atomic/xml-names.js";
import type { Scanner } from "./scanner.js";
import { TextBuffer } from "./text-buffer.js";

const CHARACTER_REFERENCE = /&#(\d+|x[\da-fA-F]+);/y;
const ENTITY_REFERENCE = /&[-.:\w\x80-\uffff]+;/y;
const ATTRIBUTE_TEXT = /[^<&"'\t\n\r]*/y;
const PREDEFINED = [
  ["&amp;", "&"],
  ["&lt;", "<"],
  ["&gt;", ">"],
  ["&quot;", '"'],
  ["&apos;", "'"],
];

/** The declared entities, and the reading of references. */
export class Entities {
  /** Replacement texts by reference, such as `&name;` or `%name;`. An external entity has none. */
  readonly replacements = new Map<string, string | undefined>();
  /** Declarations may be in a part of the DTD that is never read. */
  hasUnreadDeclarations = false;
  readonly #scanner: Scanner;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  /** Reads a reference in content or in an attribute value. A character goes to `text`; `read` reads an entity. */
  readReference(text: TextBuffer, read: () => void): void {
    const scanner: Scanner = this.#scanner;
    const character = this.#readPredefined() ?? this.readCharacterReference();
    if (character !== undefined) {
      text.add(character);
      return;
    }
    const start = scanner.position;
    const reference = scanner.match(ENTITY_REFERENCE)?.[0] ?? scanner.fail('a bare "&" must be written &amp;');
    const replacement = this.replacements.get(reference);
    if (replacement === undefined) scanner.fail(`the entity ${reference} ${this.#whyMissing(reference)}`, start);
    scanner.expand(reference, replacement, read);
  }

  readCharacterReference(): string | undefined {
    const scanner = this.#scanner;
    const start = scanner.position;
    const match = scanner.match(CHARACTER_REFERENCE);
    if (match === null) return undefined;
    const code = Number(`0${match[1]}`);
    return isXmlChar(code) ? String.fromCodePoint(code) : scanner.fail(`${match[0]} is not an XML character`, start);
  }

  /** Reads and normalizes an attribute value, from after its opening quote (XML 1.0 §3.3.3). */
  readAttributeValue(quote: string): string {
    const value = new TextBuffer();
    this.#readAttributeText(value, quote);
    return value.take();
  }

  /** An entity's text ends with no quote. */
  #readAttributeText(value: TextBuffer, quote?: string): void {
    const scanner = this.#scanner;
    for (;;) {
      value.add(scanner.match(ATTRIBUTE_TEXT)?.[0] ?? "");
      const character = scanner.text.at(scanner.position);
      if (character === "&") {
        this.readReference(value, () => this.#readAttributeText(value));
        continue;
      }
      if (character === "<") scanner.fail('a "<" in an attribute value must be written &lt;, or a quote is missing');
      if (character === quote) break;
      if (character === undefined) scanner.expected(`the closing ${quote}`);
      else value.add(character < " " ? " " : character);
      scanner.position++;
    }
    scanner.position++;
  }

  #readPredefined(): string | undefined {
    return PREDEFINED.find((pair) => this.#scanner.skip(pair[0]))?.[1];
  }

  #whyMissing(reference: string): string {
    if (this.replacements.has(reference)) return "is external, and external entities are never read";
    const reason = this.hasUnreadDeclarations
      ? "an external DTD is never read"
      : "XML has only amp, lt, gt, quot, apos";
    return `is not declared (${reason}): write the character itself or its number, as in &#160;`;
  }
}
