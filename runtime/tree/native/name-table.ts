import type { QName } from "../../atomic/qname.js";

/** What a tree knows of one expanded name. */
export class NameEntry {
  /** As the first node with this name wrote it. */
  name: QName | undefined = undefined;
  /** The ends of the chain of elements with this name; -1 while there is none. */
  first = -1;
  last = -1;
  /** As much of the chain as searches have needed. */
  elements: number[] | undefined = undefined;
  /** Where in `elements` the last search ended. */
  cursor = 0;

  constructor(readonly code: number) {}
}

/** Numbers the expanded names of one tree. Code 0 is for nodes without a name. */
export class NameTable {
  readonly entries: NameEntry[] = [new NameEntry(0)];
  readonly #plain = new Map<string, NameEntry>();
  #byNamespace: Map<string, Map<string, NameEntry>> | undefined;

  /** A name that no node has yet gets a code too, so that a cached code stays right as the tree grows. */
  entry(namespace: string, local: string): NameEntry {
    const byLocal = namespace === "" ? this.#plain : this.#namesIn(namespace);
    let entry = byLocal.get(local);
    if (entry === undefined) {
      entry = new NameEntry(this.entries.length);
      this.entries.push(entry);
      byLocal.set(local, entry);
    }
    return entry;
  }

  #namesIn(namespace: string): Map<string, NameEntry> {
    this.#byNamespace ??= new Map();
    let byLocal = this.#byNamespace.get(namespace);
    if (byLocal === undefined) {
      byLocal = new Map();
      this.#byNamespace.set(namespace, byLocal);
    }
    return byLocal;
  }
}
