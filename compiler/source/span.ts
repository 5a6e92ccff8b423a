/** A query's text, as `sourceFile` prepares it, and the name that messages give it. */
export interface SourceFile {
  readonly name: string | undefined;
  readonly text: string;
  /** For a text that is not a file of its own, such as an attribute's value: where each part was written, in order. */
  readonly origins?: readonly Origin[];
  /** Whether its expressions follow XPath 1.0's rules. One stylesheet may hold texts of both kinds. */
  readonly xpath1Compatible?: boolean;
  /** Whether it also writes and sums numbers as XPath 1.0 did, which the compatibility mode alone does not. */
  readonly xpath1Numbers?: boolean;
}

/** The text from `offset` to the next origin came from `span`: character for character, if they are as long. */
export interface Origin {
  readonly offset: number;
  readonly span: Span;
}

/** A stretch of a query, by offsets. Lines and columns are worked out only for a message or a source map. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
  /** In a template that was inlined, the place of its call. */
  readonly caller?: Span;
}

export function isXPath1({ file }: Span): boolean {
  return file.xpath1Compatible === true;
}
