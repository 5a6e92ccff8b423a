import { fail } from "../errors/errors.js";

const LONGEST_QUOTED_PATTERN = 80;

/** Reads a pattern a code point at a time. */
export class PatternReader {
  private readonly characters: readonly string[];
  private position = 0;

  constructor(private readonly pattern: string) {
    this.characters = Array.from(pattern);
  }

  /** "" past the end. */
  peek(ahead = 0): string {
    return this.characters[this.position + ahead] ?? "";
  }

  next(): string {
    const character = this.peek();
    if (character !== "") this.position++;
    return character;
  }

  skip(character: string): boolean {
    const isThere = this.peek() === character;
    if (isThere) this.position++;
    return isThere;
  }

  /** Reads for as long as the characters match. */
  readWhile(allowed: RegExp): string {
    let text = "";
    while (allowed.test(this.peek())) text += this.next();
    return text;
  }

  fail(problem: string): never {
    const subject = this.pattern.length > LONGEST_QUOTED_PATTERN ? "a regular expression" : `"${this.pattern}"`;
    return fail("FORX0002", `${problem}, at character ${this.position} of ${subject}`);
  }
}
