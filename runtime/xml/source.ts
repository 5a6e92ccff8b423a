/** The document, or an external entity: a file in which places are counted. */
export interface Source {
  /** What errors call it. */
  readonly file: string | undefined;
  readonly uri: string | undefined;
  readonly isExternal: boolean;
  /** The part of it that has arrived and was not read before. */
  buffer: string;

  // Lines are counted on demand, and only forwards.
  line: number;
  /** Where that line starts; negative if that was in an earlier buffer. */
  lineStart: number;
  /** Where it ends; -1 until that is looked for. */
  lineEnd: number;
}

export const createSource = (file: string | undefined, uri: string | undefined): Source => {
  return { file, uri, isExternal: false, buffer: "", line: 1, lineStart: 0, lineEnd: -1 };
};

/** The line of a place in the buffer, which must not be before the one last asked about. */
export const lineAt = (source: Source, place: number): number => {
  const { buffer } = source;
  if (source.lineEnd < 0) source.lineEnd = indexOrEnd(buffer, "\n", 0);
  while (source.lineEnd < place) {
    source.line++;
    source.lineStart = source.lineEnd + 1;
    source.lineEnd = indexOrEnd(buffer, "\n", source.lineStart);
  }
  return source.line;
};

export const indexOrEnd = (text: string, part: string, start: number): number => {
  const index = text.indexOf(part, start);
  return index < 0 ? text.length : index;
};
