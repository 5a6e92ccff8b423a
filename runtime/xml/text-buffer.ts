/** Joins very many short pieces. Adding each to a string would keep an object a piece. */
export class TextBuffer {
  #text = "";
  #pieces: string[] = [];

  add(piece: string): void {
    if (this.#pieces.push(piece) > 4096) this.#join();
  }

  /** Gives the text, and starts afresh. */
  take(): string {
    this.#join();
    const text = this.#text;
    this.#text = "";
    return text;
  }

  #join(): void {
    this.#text += this.#pieces.join("");
    this.#pieces = [];
  }
}

/** A copy that shares nothing. In V8 a slice keeps all of the string that it was cut from alive. */
export function detach(text: string): string {
  return text.length < 2 ? text : [text[0], text.slice(1)].join("");
}
