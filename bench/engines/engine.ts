/** A JavaScript engine, as its process drives it. */
export interface Engine<Document> {
  parse(bytes: Buffer): Document;
  /** For an engine that would otherwise convert what `JSON.parse` gives at every call. */
  parseJson?(text: string): unknown;
  /** For a document that the garbage collector does not free. */
  dispose?(document: Document): void;
  /** Throws if the engine cannot run such a query. The extension of `filename` tells its language. */
  compile(query: string, filename: string): Evaluate<Document> | Promise<Evaluate<Document>>;
}

/** Gives the serialized result. `json` is the context item where the input is JSON. */
export type Evaluate<Document> = (document: Document | undefined, json: unknown) => string;
