import { fail } from "../errors/errors.js";
import { checkStringLength } from "../limits/limits.js";
import { UTF_8 } from "../xml/standard-decoder.js";
import { byteOffsets, checkStateless } from "./encodings.js";
import type { Source } from "./source.js";

const BEYOND_ASCII = /[^\t\n\r -\x7f]/gu;

/** With more, encoding the whole text once is quicker than copying what stays. */
const FEW_PIECES = 1000;

/** New text, or a range of the source. */
type Piece = string | { readonly start: number; readonly end: number };

/** Puts the edited file together from what stays and what is new. */
export class Assembly {
  readonly #pieces: Piece[] = [];

  constructor(private readonly source: Source) {}

  keep(start: number, end: number): void {
    if (start === end) return;
    const last = this.#pieces.at(-1);
    if (typeof last === "object" && last.end === start) this.#pieces[this.#pieces.length - 1] = { ...last, end };
    else {
      const mended = start + this.#mendJoin(this.source.text, start, end);
      if (mended < end) this.#pieces.push({ start: mended, end });
    }
  }

  add(text: string): void {
    const { encoding } = this.source;
    const missing = encoding.isLegacy && text.match(BEYOND_ASCII)?.find((character) => !encoding.canEncode(character));
    if (missing)
      fail("SERE0008", `${encoding.name} lacks "${missing}", and no reference can stand for it in this place`);
    const mended = this.#mendJoin(text, 0, text.length);
    if (mended < text.length) this.#pieces.push(text.slice(mended));
  }

  finish(): string | Uint8Array {
    const { bytes, encoding } = this.source;
    const isQuickerToCopy = UTF_8.test(encoding.name) && this.#pieces.length <= FEW_PIECES;
    if (bytes !== undefined && (encoding.isLegacy || isQuickerToCopy)) return this.#joinBytes(bytes);
    let text = "";
    for (const piece of this.#pieces) text += this.#textOf(piece);
    checkStringLength(text.length);
    return bytes === undefined ? text : encoding.encode(text);
  }

  /**
   * Text on both sides of something that went must not become "]]>", nor two line ends one. Gives how many characters
   * of what comes next it has written.
   */
  #mendJoin(text: string, start: number, end: number): number {
    const first = text[start];
    if (first === "\n" && this.#endsWith("\r")) this.#pieces.push("\n");
    const length = first === "]" && start + 1 < end ? 2 : 1;
    if (text[start + length - 1] !== ">" || !this.#endsWith("]]".slice(length - 1))) return 0;
    this.#pieces.push(length === 1 ? "&gt;" : "]&gt;");
    return length;
  }

  #endsWith(ending: string): boolean {
    const tails = this.#pieces.slice(-ending.length).map((piece) => this.#textOf(piece).slice(-ending.length));
    return tails.join("").endsWith(ending);
  }

  #textOf(piece: Piece): string {
    return typeof piece === "string" ? piece : this.source.text.slice(piece.start, piece.end);
  }

  #joinBytes(bytes: Uint8Array): Uint8Array {
    const { text, encoding } = this.source;
    checkStateless(encoding.name);
    const offsetOf = byteOffsets(bytes, text.length, encoding.name);
    const parts = this.#pieces.map((piece) =>
      typeof piece === "string" ? encoding.encode(piece) : bytes.subarray(offsetOf(piece.start), offsetOf(piece.end)),
    );
    const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
    let at = 0;
    for (const part of parts) {
      joined.set(part, at);
      at += part.length;
    }
    return joined;
  }
}
