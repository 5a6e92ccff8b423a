import { fail } from "../errors/errors.js";
import { characterReference } from "../tree/markup/escape.js";
import { HIGHEST_CHARACTER, type Parameters } from "./parameters.js";

type Escape = (text: string) => string;

/** Character maps, Unicode normalization and the limits of an encoding (Serialization 3.1 §4). */
export class Characters {
  /** Whether the parameters ask for none of the three. */
  readonly areUnchanged: boolean;
  /** Whether they leave ASCII as it is. */
  readonly keepsAscii: boolean;
  /** Each matches one character, and keeps it in a `split`. */
  readonly #mapped: RegExp | undefined;
  readonly #unencodable: RegExp | undefined;

  constructor(private readonly parameters: Parameters) {
    const { characterMap, highestCharacter, repertoire } = parameters;
    const keys = [...(characterMap?.keys() ?? [])].map((key) => patternFor(key.codePointAt(0) ?? 0));
    this.#mapped = keys.length === 0 ? undefined : new RegExp(`([${keys.join("")}])`, "u");
    const isLimited = highestCharacter < HIGHEST_CHARACTER;
    this.#unencodable = isLimited
      ? new RegExp(`([^\\0-${patternFor(highestCharacter)}${repertoire}])`, "gu")
      : undefined;
    this.keepsAscii = keys.length === 0;
    this.areUnchanged = !isLimited && keys.length === 0 && parameters.normalizationForm === "none";
  }

  /** Replaces the mapped characters, and normalizes and escapes the rest. */
  expand(text: string, escapeText: Escape): string {
    if (this.#mapped === undefined) return escapeText(this.normalize(text));
    const pieces = text.split(this.#mapped).map((piece, index) => {
      if (index % 2 === 0) return escapeText(this.normalize(piece));
      return this.literal(this.parameters.characterMap?.get(piece) ?? piece);
    });
    return pieces.join("");
  }

  normalize(text: string): string {
    const form = this.parameters.normalizationForm;
    return form === "none" ? text : text.normalize(form);
  }

  /** Escapes the characters that the encoding lacks. */
  encodable(text: string, escapeCharacter: Escape = characterReference): string {
    return this.#unencodable === undefined ? text : text.replace(this.#unencodable, escapeCharacter);
  }

  /** For places where nothing can be escaped. */
  literal(text: string): string {
    return this.encodable(text, (character) =>
      fail("SERE0008", `the encoding ${this.parameters.encoding} has no "${character}", which cannot be escaped here`),
    );
  }

  /** As the text method writes it. */
  plain(text: string): string {
    return this.expand(text, (piece) => this.literal(piece));
  }

  /** A section ends inside each `]]>`, and around each character that needs a reference. */
  cdata(text: string): string {
    const pieces = this.normalize(text)
      .split(/([\r\x7f-\x9f\u2028])/)
      .flatMap((piece, index) => (index % 2 === 0 && this.#unencodable ? piece.split(this.#unencodable) : [piece]));
    const sections = pieces.map((piece, index) => {
      if (index % 2 === 1) return characterReference(piece);
      return piece === "" ? "" : `<![CDATA[${piece.replaceAll("]]>", "]]]]><![CDATA[>")}]]>`;
    });
    return sections.join("");
  }
}

function patternFor(codePoint: number): string {
  return `\\u{${codePoint.toString(16)}}`;
}
