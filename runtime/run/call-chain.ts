import { asLimitError, type Location, XQueryError } from "../errors/errors.js";

/** Where a declaration of a stylesheet starts, and what to call it. */
export type Declared = readonly [label: string, line: number, column: number, file?: string];

/** What a stylesheet's module needs to say which templates led to an error. Its places are numbered. */
export interface CallTable {
  readonly declarations: readonly Declared[];
  /** For a place in a template that was inlined, the place of its call. */
  readonly callers: Readonly<Record<number, number>>;
  place(error: Pick<XQueryError, "location" | "frame">, index: number): void;
}

const MOST_LINKS = 50;

function isSamePlace(left: Location, right: Location): boolean {
  return left.file === right.file && left.line === right.line && left.column === right.column;
}

/** The declarations of a file are in order. */
function labelAt(declarations: readonly Declared[], { file, line, column }: Location): string | undefined {
  const startsBefore = ([, first, from, name]: Declared): boolean =>
    name === file && (first < line || (first === line && from <= column));
  return declarations.findLast(startsBefore)?.[0];
}

/** A recursion shows once: by its innermost place in a template, and by each call that it makes on its way round. */
export function addLink(error: XQueryError, location: Location, declarations: readonly Declared[]): void {
  error.chain ??= [];
  const { chain } = error;
  if (chain.length >= MOST_LINKS || chain.some((link) => isSamePlace(link.location, location))) return;
  const label = labelAt(declarations, location);
  const last = chain.at(-1);
  const isSameTemplate = last !== undefined && last.label === label && last.location.file === location.file;
  if (label !== undefined && !isSameTemplate) chain.push({ label, location });
}

function addLinks(error: XQueryError, place: number, table: CallTable): void {
  for (let index: number | undefined = place; index !== undefined; index = table.callers[index]) {
    const found: Pick<XQueryError, "location" | "frame"> = { location: undefined, frame: undefined };
    table.place(found, index);
    if (found.location !== undefined) addLink(error, found.location, table.declarations);
  }
}

export function placeInChain(error: XQueryError, at: number, table: CallTable): void {
  table.place(error, at);
  addLinks(error, at, table);
}

/** For an error that leaves a call, at the place `call`. `at` is still where it arose. */
export function calledFrom(thrown: unknown, call: number, at: number, table: CallTable): unknown {
  const error = asLimitError(thrown);
  if (!(error instanceof XQueryError)) return error;
  if (error.location === undefined) placeInChain(error, at, table);
  addLinks(error, call, table);
  return error;
}
