import type { Entity } from "../../runtime/xml/doctype.js";
import type { Origin, Span } from "../source/span.js";

const REFERENCE = /&[^;]+;/g;

type Entities = ReadonlyMap<string, Entity>;

/** Where each part of an attribute's value was written, given the text between its quotes. */
export function valueOrigins(value: string, literal: Span, entities: Entities): Origin[] {
  const { file, start, end } = literal;
  const origins: Origin[] = [];
  let offset = 0;
  let position = start;
  const addUpTo = (stop: number, length: number): void => {
    if (length > 0) origins.push({ offset, span: { file, start: position, end: stop } });
    offset += length;
    position = stop;
  };
  for (const { 0: reference, index } of file.text.slice(start, end).matchAll(REFERENCE)) {
    addUpTo(start + index, start + index - position);
    addUpTo(position + reference.length, expandedLength(reference, entities));
  }
  addUpTo(end, end - position);
  // A value whose spaces were collapsed is located as a whole.
  return offset === value.length && offset > 0 ? origins : [{ offset: 0, span: literal }];
}

function expandedLength(reference: string, entities: Entities): number {
  if (reference.startsWith("&#")) return String.fromCodePoint(Number(`0${reference.slice(2, -1)}`)).length;
  const replacement = /^&(amp|lt|gt|quot|apos);$/.test(reference) ? undefined : entities.get(reference)?.text;
  if (replacement === undefined) return 1;
  let { length } = replacement;
  for (const [inner] of replacement.matchAll(REFERENCE)) length += expandedLength(inner, entities) - inner.length;
  return length;
}
