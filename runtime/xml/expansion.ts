import type { Entity } from "./doctype.js";
import { exceeds, refuse } from "./errors.js";
import { loadBuffer, textOf } from "./loading.js";
import { readDeclaration } from "./markup.js";
import { createSource } from "./source.js";
import { noteLines, placeOf, type Scanner } from "./state.js";

/** Counts text that the document gains without containing it. */
export const charge = (scanner: Scanner, length: number): void => {
  const limit = scanner.options.limits?.entityExpansion ?? Math.max(5_000_000, scanner.size * 10);
  scanner.added += length;
  if (scanner.added > limit) exceeds(scanner, "entityExpansion", limit, "characters from the DTD");
};

/** Has `read` read a text that stands for what starts at `start`, then goes on from where the scanner was. */
export const readInstead = (scanner: Scanner, start: number, replacement: string, read: () => void): void => {
  const { text, at, origin, source } = scanner;
  scanner.origin = placeOf(scanner, start);
  scanner.text = replacement;
  scanner.at = 0;
  read();
  scanner.source = source;
  scanner.origin = origin;
  scanner.text = text;
  scanner.at = at;
};

/** Has `read` read the entity whose reference was just passed. False if its text cannot be had. */
export const expand = (scanner: Scanner, reference: string, entity: Entity | undefined, read: () => void): boolean => {
  if (!entity || entity.isUnparsed) return false;
  const { uri, text: replacement = load(scanner, entity) } = entity;
  if (replacement === undefined) return false;
  const { nesting } = scanner;
  const limit = scanner.options.limits?.entityDepth ?? 100;
  if (nesting.includes(reference)) refuse(scanner, `the entity ${reference} refers to itself`);
  if (nesting.length >= limit) exceeds(scanner, "entityDepth", limit, "levels of entities");
  charge(scanner, replacement.length);
  nesting.push(reference);
  readInstead(scanner, scanner.at - reference.length, replacement, () => {
    if (uri !== undefined) enterFile(scanner, uri);
    read();
  });
  nesting.pop();
  return true;
};

const load = (scanner: Scanner, entity: Entity): string | undefined => {
  const { uri = "", publicId } = entity;
  const refuseFile = (problem: unknown): never => refuse(scanner, `cannot read ${uri}: ${problem}`);
  let content: unknown;
  try {
    content = scanner.options.resolveEntity?.(uri, publicId);
  } catch (error) {
    refuseFile(error instanceof Error ? error.message : error);
  }
  if (content !== undefined && content !== null) entity.text = textOf(scanner, content, refuseFile);
  return entity.text;
};

/** From here on, places are counted in the scanner's text, which is that of an external entity. */
const enterFile = (scanner: Scanner, uri: string): void => {
  noteLines(scanner);
  scanner.source = { ...createSource(uri, uri), isExternal: true };
  scanner.origin = -1;
  loadBuffer(scanner, scanner.text, true);
  readDeclaration(scanner, true);
};

/** Stops at a reference that `expand` could not replace. */
export const refuseReference = (scanner: Scanner, reference: string): never => {
  const entity = scanner.entities.get(reference);
  const uri = entity ? entity.uri : scanner.unreadDtd;
  const advice =
    uri === undefined
      ? "write the character, or a number like &#160;"
      : `${uri} was not given by resolveEntity or --dtd`;
  const problem = entity?.isUnparsed ? "not XML" : `${entity ? "external" : "not declared"}: ${advice}`;
  return refuse(scanner, `the entity ${reference} is ${problem}`, scanner.at - reference.length);
};
