export interface Entity {
  /** The replacement text; for an external entity, once it has been read. */
  text?: string;
  /** An external entity's system identifier, resolved against the file that declares it. */
  readonly uri?: string;
  readonly publicId?: string;
  /** Declared with NDATA: it is not XML, and only an attribute can name it. */
  isUnparsed?: boolean;
}

/** What a tree keeps of its DTD. */
export interface Doctype {
  /** Keyed by the element's and the attribute's names as written, with a space between. */
  readonly attributeTypes: ReadonlyMap<string, string>;
  /** By reference, such as `&name;`. */
  readonly entities: ReadonlyMap<string, Entity>;
}

export function unparsedEntity(doctype: Doctype | undefined, name: string): Entity | undefined {
  const entity = doctype?.entities.get(`&${name};`);
  return entity?.isUnparsed ? entity : undefined;
}
