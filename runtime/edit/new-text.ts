import { characterReference, escapeAttribute, escapeText } from "../tree/markup/escape.js";
import { serializeNode } from "../tree/markup/serialize-node.js";
import type { NewNode } from "../update/walk.js";

const NOT_PLAIN = /[^\t -~]/;
const NOT_PLAIN_CHARACTERS = /[^\t\n -~]/gu;
const MARKUP_PIECES = /<!--.*?-->|<\?.*?\?>|<!\[CDATA\[.*?]]>|<(?:[^"'>]|"[^"]*"|'[^']*')*>|[^<]+/gs;

/** Writes what is new as the file would have it: with its line ends, and references for what its encoding lacks. */
export class NewText {
  constructor(
    readonly lineEnd: string,
    private readonly canEncode: (character: string) => boolean,
  ) {}

  /** `inSection` asks for a CDATA section, which it gets if one can hold the text. */
  text(value: string, inSection: boolean): string {
    const fitsSection = inSection && value !== "" && !value.includes("]]>") && this.#withReferences(value) === value;
    if (fitsSection) return `<![CDATA[${this.literal(value)}]]>`;
    const escaped = escapeText(value);
    return NOT_PLAIN.test(escaped) ? this.literal(this.#withReferences(escaped)) : escaped;
  }

  attributeValue(value: string, quote: string): string {
    const escaped = this.#withReferences(escapeAttribute(value));
    return quote === '"' ? escaped : escaped.replaceAll("&quot;", '"').replaceAll("'", "&apos;");
  }

  /** Text in which a reference would not be one. */
  literal(text: string): string {
    return this.lineEnd === "\n" ? text : text.replaceAll("\n", this.lineEnd);
  }

  node({ tree, node, declared }: NewNode): string {
    return this.markup(serializeNode(tree, node, declared));
  }

  /** Well-formed content. What no reference can stand for is left as it is. */
  markup(content: string): string {
    if (!NOT_PLAIN.test(content)) return content;
    return this.literal(
      content.replace(MARKUP_PIECES, (piece) => {
        if (!piece.startsWith("<")) return this.#withReferences(piece);
        if (/^<[!?]/.test(piece)) return piece;
        return piece.replace(/"[^"]*"|'[^']*'/g, (value) => this.#withReferences(value.replaceAll("\r", " ")));
      }),
    );
  }

  #withReferences(text: string): string {
    return text.replace(NOT_PLAIN_CHARACTERS, (character) =>
      character !== "\r" && this.canEncode(character) ? character : characterReference(character),
    );
  }
}
