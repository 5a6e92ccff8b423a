import type { XmlInput } from "./input.js";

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

/**
 * Gives the text or bytes of an external DTD or entity, or `undefined` if there is none. `systemId` is absolute where
 * the document's `baseUri` is.
 */
export type ResolveEntity = (systemId: string, publicId: string | undefined) => XmlInput | undefined;

export interface ParserOptions {
  /** The document's URI, against which relative URIs in it resolve. */
  readonly baseUri?: string;
  /** What errors call the document. Default: `baseUri`. */
  readonly filename?: string;
  readonly limits?: XmlLimits;
  /** Without it, no external DTD or entity is read. */
  readonly resolveEntity?: ResolveEntity;
  /** Accepts white space before the declaration, NUL padding at the end, and an encoding that the bytes contradict. */
  readonly lenient?: boolean;
  /** Is told of each fault that `lenient` accepts. */
  readonly warn?: (fault: string) => void;
  /** Gives elements, attributes and text a `line` and a `column`. */
  readonly locations?: boolean;
}
