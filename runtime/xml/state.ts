import type { Location } from "../errors/errors.js";
import type { Entity } from "./doctype.js";
import { createNameSet, type DeclaredAttributes, type NameSet, type XmlName } from "./names.js";
import type { Binding, HiddenBinding } from "./namespace-scope.js";
import type { ParserOptions } from "./options.js";
import { createSource, lineAt, type Source } from "./source.js";

/** Where the parser is. The functions that read from it are free ones, which minify far better than methods. */
export interface Scanner {
  readonly options: ParserOptions;
  /** The file being read. */
  source: Source;
  /** What is being read: the source's buffer, or an internal entity's replacement text. */
  text: string;
  /** The position in `text`. */
  at: number;
  /** How much of the document has arrived. */
  size: number;
  /** How many elements are open. */
  depth: number;
  readonly depthLimit: number;
  /** Their names, outermost first. */
  readonly openNames: XmlName[];
  /** Where each started: a place in the buffer or, once that is gone, the negated line. */
  readonly openedAt: number[];
  /** How many start tags have been met. */
  tagCount: number;
  names: NameSet;
  /** By an element's name as written. */
  readonly declared: Map<string, DeclaredAttributes>;
  /** By prefix. There is one binding a prefix, so a name can hold on to its own. */
  readonly bindings: Map<string, Binding>;
  /** For the innermost namespace declaration in scope. */
  innermost: HiddenBinding | undefined;

  isVersion11: boolean;

  /** By reference, such as `&name;` or `%name;`. */
  readonly entities: Map<string, Entity>;
  /** The references being expanded, outermost first. */
  readonly nesting: string[];
  /** Where in the buffer the reference to `text` stands; -1 if `text` is the buffer. */
  origin: number;
  /** How much text entities and defaults have added. */
  added: number;

  // For messages.
  unreadDtd: string | undefined;
  isHtml: boolean;
}

export const createScanner = (options: ParserOptions): Scanner => {
  return {
    options,
    source: createSource(options.filename ?? options.baseUri, options.baseUri),
    text: "",
    at: 0,
    size: 0,
    depth: 0,
    depthLimit: options.limits?.depth ?? 1_000_000,
    openNames: [],
    openedAt: [],
    tagCount: 0,
    names: createNameSet(),
    declared: new Map(),
    bindings: new Map(),
    innermost: undefined,
    isVersion11: false,
    entities: new Map(),
    nesting: [],
    origin: -1,
    added: 0,
    unreadDtd: undefined,
    isHtml: false,
  };
};

/** A position in `text` as one in the buffer: inside an entity, that of the reference. */
export const placeOf = (scanner: Scanner, position: number): number => (scanner.origin < 0 ? position : scanner.origin);

/** Notes the lines on which the open elements started, before the count of lines passes them. */
export const noteLines = ({ source, depth, openedAt }: Scanner): void => {
  let level = depth;
  while (level > 0 && openedAt[level - 1] >= 0) level--;
  for (; level < depth; level++) openedAt[level] = -lineAt(source, openedAt[level]);
};

export const locationOf = (scanner: Scanner, position = scanner.at): Location => {
  const { source } = scanner;
  const place = placeOf(scanner, position);
  return { file: source.file, line: lineAt(source, place), column: place - source.lineStart + 1 };
};
