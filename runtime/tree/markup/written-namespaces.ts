/** The namespace declarations in force in the text written so far. */
export class WrittenNamespaces {
  readonly #uris = new Map<string, string>();
  readonly #shadowed: { depth: number; prefix: string; uri: string }[] = [];

  /** Binds a prefix on the element at `depth`. False if it is bound so already. */
  declare(prefix: string, uri: string, depth: number): boolean {
    const previous = this.#uris.get(prefix) ?? "";
    if (previous === uri) return false;
    this.#shadowed.push({ depth, prefix, uri: previous });
    this.#uris.set(prefix, uri);
    return true;
  }

  /** Ends the element at `depth`. */
  leave(depth: number): void {
    for (let last = this.#shadowed.at(-1); last?.depth === depth; last = this.#shadowed.at(-1)) {
      this.#uris.set(last.prefix, last.uri);
      this.#shadowed.pop();
    }
  }
}

export const declarationName = (prefix: string): string => (prefix === "" ? "xmlns" : `xmlns:${prefix}`);
