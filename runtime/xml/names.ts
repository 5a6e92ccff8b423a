import { QName } from "../atomic/qname.js";
import type { NameEntry } from "../tree/native/name-table.js";
import { COLON, GREATER_THAN, HYPHEN, SLASH } from "./characters.js";
import type { Binding, NamespaceScope } from "./namespace-scope.js";
import type { Scanner } from "./scanner.js";
import { detach } from "./text-buffer.js";

/** What the DTD says of one element's attributes. */
export interface AttributeDeclarations {
  /** By name: whether the type is other than CDATA, so that spaces collapse. */
  readonly isTokenized: Map<string, boolean>;
  readonly defaults: (readonly [name: string, value: string])[];
}

/** An element or attribute name as written. There is one object a name, which caches all that is known of it. */
export class XmlName {
  /** With the namespace that the prefix had when the name last occurred. */
  qname: QName;
  /** Its entry in the name table of the tree with the id `treeId`. */
  entry: NameEntry | undefined = undefined;
  treeId = 0;
  /** The number of the tag that last had this attribute. */
  lastTag = 0;
  declarations: AttributeDeclarations | undefined = undefined;
  /** `xmlns` or `xmlns:prefix`. */
  readonly isNamespaceDeclaration: boolean;
  readonly isXmlId: boolean;

  constructor(
    readonly written: string,
    readonly binding: Binding,
  ) {
    this.qname = new QName(binding.uri, written.slice(written.indexOf(":") + 1), binding.prefix);
    this.isNamespaceDeclaration = (binding.prefix || written) === "xmlns";
    this.isXmlId = written === "xml:id";
  }

  isAt(text: string, start: number): boolean {
    const { written } = this;
    for (let index = 0; index < written.length; index++) {
      if (text.charCodeAt(start + index) !== written.charCodeAt(index)) return false;
    }
    return true;
  }
}

const CACHE_SIZE = 512;

/** The element names, or the attribute names, of a document. Reading a known name allocates nothing. */
export class NameSet {
  readonly #names = new Map<string, XmlName>();
  readonly #cache = new Array<XmlName | undefined>(CACHE_SIZE);
  readonly #scope: NamespaceScope;
  readonly #unprefixed: Binding;

  constructor(scope: NamespaceScope, unprefixed: Binding) {
    this.#scope = scope;
    this.#unprefixed = unprefixed;
  }

  /** The name that starts at `start`. Its characters are checked only when it is not in the cache. */
  read(scanner: Scanner, start: number): XmlName {
    const { text } = scanner;
    let hash = 0;
    let stop = start;
    for (; stop < text.length; stop++) {
      const code = text.charCodeAt(stop);
      if (code <= GREATER_THAN && (code < HYPHEN || code > COLON || code === SLASH)) break;
      hash = (hash * 31 + code) & 0xffffff;
    }
    const slot = hash & (CACHE_SIZE - 1);
    const cached = this.#cache[slot];
    if (cached !== undefined && cached.written.length === stop - start && cached.isAt(text, start)) return cached;
    const written = text.slice(start, stop);
    const name = this.#names.get(written) ?? this.named(scanner.checkQName(written, start));
    this.#cache[slot] = name;
    return name;
  }

  named(written: string): XmlName {
    let name = this.#names.get(written);
    if (name === undefined) {
      const colon = written.indexOf(":");
      name = new XmlName(detach(written), colon < 0 ? this.#unprefixed : this.#scope.binding(written.slice(0, colon)));
      this.#names.set(name.written, name);
    }
    return name;
  }
}
