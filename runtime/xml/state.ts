import type { XmlName } from "./names.js";
import type { Binding, HiddenBinding } from "./namespace-scope.js";
import type { ParserOptions } from "./options.js";

/** Where the parser is. The functions that read from it are free ones, which minify far better than methods. */
export interface Scanner {
  readonly options: ParserOptions;
  /** The part of the document that has arrived and was not read before. */
  buffer: string;
  /** What is being read: the buffer, or an entity's replacement text. */
  text: string;
  /** The position in `text`. */
  at: number;
  /** How much of the document has arrived. */
  size: number;
  /** How many elements are open. */
  openCount: number;
  readonly depthLimit: number;
  /** Their names, outermost first. */
  readonly openNames: XmlName[];
  /** Where each started: a place in the buffer or, once that is gone, the negated line. */
  readonly openedAt: number[];
  /** By prefix. There is one binding a prefix, so a name can hold on to its own. */
  readonly bindings: Map<string, Binding>;
  /** For the innermost namespace declaration in scope. */
  innermost: HiddenBinding | undefined;

  // Lines are counted on demand, and only forwards.
  line: number;
  /** Where that line starts; negative if that was in an earlier buffer. */
  lineStart: number;
  /** Where it ends; -1 until that is looked for. */
  lineEnd: number;

  /** Replacement texts by reference, such as `&name;` or `%name;`. An external entity has none. */
  readonly entities: Map<string, string | undefined>;
  /** The references being expanded, outermost first. */
  readonly nesting: string[];
  /** Where in the buffer the outermost of them stands; -1 if there is none. */
  origin: number;
  /** How much text entities and defaults have added. */
  added: number;

  // For messages.
  hasUnreadDtd: boolean;
  isHtml: boolean;
}

export const createScanner = (options: ParserOptions): Scanner => {
  return {
    options,
    buffer: "",
    text: "",
    at: 0,
    size: 0,
    openCount: 0,
    depthLimit: options.limits?.depth ?? 1_000_000,
    openNames: [],
    openedAt: [],
    bindings: new Map(),
    innermost: undefined,
    line: 1,
    lineStart: 0,
    lineEnd: -1,
    entities: new Map(),
    nesting: [],
    origin: -1,
    added: 0,
    hasUnreadDtd: false,
    isHtml: false,
  };
};

/** A position in `text` as one in the buffer: inside an entity, that of the reference. */
export const placeOf = (scanner: Scanner, position: number): number => (scanner.origin < 0 ? position : scanner.origin);

/** The line of a place in the buffer, which must not be before the one last asked about. */
export const lineAt = (scanner: Scanner, place: number): number => {
  const { buffer } = scanner;
  if (scanner.lineEnd < 0) scanner.lineEnd = indexOrEnd(buffer, "\n", 0);
  while (scanner.lineEnd < place) {
    scanner.line++;
    scanner.lineStart = scanner.lineEnd + 1;
    scanner.lineEnd = indexOrEnd(buffer, "\n", scanner.lineStart);
  }
  return scanner.line;
};

export const indexOrEnd = (text: string, part: string, start: number): number => {
  const index = text.indexOf(part, start);
  return index < 0 ? text.length : index;
};
