/** An expanded name. No namespace and no prefix are both "". */
export class QName {
  readonly kind = "qname";
  readonly type = "QName";
  #markup: NameMarkup | undefined;
  /** Joined once, since rules test `name()` of every node. */
  #prefixed: string | undefined;

  constructor(
    readonly namespace: string,
    readonly local: string,
    readonly prefix: string = "",
  ) {}

  /** Kept on the name, which a serializer meets again and again. */
  markup(create: (name: QName) => NameMarkup): NameMarkup {
    this.#markup ??= create(this);
    return this.#markup;
  }

  equals(other: QName): boolean {
    return this.local === other.local && this.namespace === other.namespace;
  }

  toString(): string {
    if (this.prefix === "") return this.local;
    this.#prefixed ??= `${this.prefix}:${this.local}`;
    return this.#prefixed;
  }

  toJSON(): string {
    return this.toString();
  }
}

/** The pieces of XML that hold a name. */
export interface NameMarkup {
  readonly name: string;
  readonly startTag: string;
  readonly endTag: string;
  readonly emptyTag: string;
  /** As an attribute: from the quote that closes the one before it to its own opening quote. */
  readonly nextAttribute: string;
  /** As an element: the first attribute that it had most lately, and its start tag up to that one's value. */
  firstAttribute: string;
  tagToFirstValue: string;
}

export function qname(namespace: string, local: string, prefix = ""): QName {
  return new QName(namespace, local, prefix);
}

/** The name as `Q{uri}local`: equal for equal names. */
export function expandedName(name: QName): string {
  return `Q{${name.namespace}}${name.local}`;
}

/** Prefix and URI pairs, each prefix once. The prefix "" is the default element namespace. */
export type NamespaceBindings = readonly (readonly [prefix: string, uri: string])[];

export const NO_BINDINGS: NamespaceBindings = [];
