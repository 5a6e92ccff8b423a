/** A query's text, as `sourceFile` prepares it, and the name that messages give it. */
export interface SourceFile {
  readonly name: string | undefined;
  readonly text: string;
}

/** A stretch of a query, by offsets. Lines and columns are worked out only for a message or a source map. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}
