/** An expanded name. No namespace and no prefix are both "". */
export class QName {
  readonly kind = "qname";
  readonly type = "QName";

  constructor(
    readonly namespace: string,
    readonly local: string,
    readonly prefix: string = "",
  ) {}

  equals(other: QName): boolean {
    return this.local === other.local && this.namespace === other.namespace;
  }

  toString(): string {
    return this.prefix === "" ? this.local : `${this.prefix}:${this.local}`;
  }

  toJSON(): string {
    return this.toString();
  }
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
