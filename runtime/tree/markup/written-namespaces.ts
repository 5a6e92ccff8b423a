const MOST_IDLE_PREFIXES = 100;

/** The namespace declarations in force in the text written so far. */
export class WrittenNamespaces {
  readonly #uris = new Map<string, string>();
  readonly #shadowed: { depth: number; prefix: string; uri: string }[] = [];

  /** "" for a prefix that is not bound. */
  uriOf(prefix: string): string {
    return this.#shadowed.length === 0 ? "" : (this.#uris.get(prefix) ?? "");
  }

  /** Binds a prefix on the element at `depth`. False if it is bound so already. */
  declare(prefix: string, uri: string, depth: number): boolean {
    const previous = this.uriOf(prefix);
    if (previous === uri) return false;
    this.#shadowed.push({ depth, prefix, uri: previous });
    this.#uris.set(prefix, uri);
    return true;
  }

  /** Ends the element at `depth`. */
  leave(depth: number): void {
    const shadowed = this.#shadowed;
    while (shadowed.length > 0 && shadowed[shadowed.length - 1].depth === depth) {
      const { prefix, uri } = shadowed[shadowed.length - 1];
      // A stream may have prefixes without end.
      if (uri === "" && this.#uris.size > MOST_IDLE_PREFIXES) this.#uris.delete(prefix);
      else this.#uris.set(prefix, uri);
      shadowed.pop();
    }
  }
}

export const declarationName = (prefix: string): string => (prefix === "" ? "xmlns" : `xmlns:${prefix}`);
