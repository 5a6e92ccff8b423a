import type { QName } from "../../atomic/qname.js";

/** What a tree knows of one expanded name. */
export interface NameEntry {
  readonly code: number;
  /** As the first node with this name wrote it. */
  name: QName | undefined;
  /** The ends of the chain of elements with this name; -1 while there is none. */
  first: number;
  last: number;
  /** As much of the chain as searches have needed. */
  elements: number[] | undefined;
}

const createEntry = (code: number): NameEntry => ({ code, name: undefined, first: -1, last: -1, elements: undefined });

/** Numbers the expanded names of one tree. Code 0 is for nodes without a name. */
export class NameTable {
  readonly byCode: NameEntry[] = [createEntry(0)];
  readonly #plain = new Map<string, NameEntry>();
  #byNamespace: Map<string, Map<string, NameEntry>> | undefined;

  /** A name that no node has yet gets a code too, so that a cached code stays right as the tree grows. */
  entry(namespace: string, local: string): NameEntry {
    const byLocal = namespace === "" ? this.#plain : this.#namesIn(namespace);
    let entry = byLocal.get(local);
    if (!entry) {
      entry = createEntry(this.byCode.length);
      this.byCode.push(entry);
      byLocal.set(local, entry);
    }
    return entry;
  }

  #namesIn(namespace: string): Map<string, NameEntry> {
    this.#byNamespace ??= new Map();
    const byLocal = this.#byNamespace.get(namespace) ?? new Map<string, NameEntry>();
    if (byLocal.size === 0) this.#byNamespace.set(namespace, byLocal);
    return byLocal;
  }
}
