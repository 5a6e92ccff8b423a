/** Bounds on a document. Past one, parsing stops with XPDY0130. */
export interface XmlLimits {
  /** The most levels of elements. Default: 1,000,000. */
  readonly depth?: number;
  /**
   * The most characters that entities and attribute defaults may add. Default: 5,000,000, or ten times the text read
   * so far if that is more.
   */
  readonly entityExpansion?: number;
  /** The most levels of entities within entities. Default: 100. */
  readonly entityDepth?: number;
}

export interface ParserOptions {
  /** The document's URI, against which relative URIs in it resolve. */
  readonly baseUri?: string;
  /** What errors call the document. Default: `baseUri`. */
  readonly filename?: string;
  readonly limits?: XmlLimits;
}
