import type { Doctype } from "../xml/doctype.js";
import type { Assembly } from "./assembly.js";
import type { NewText } from "./new-text.js";
import { endOfSpecial } from "./scan.js";

// Nodes can be found only in a text that holds them all. So an edit works on the document with every entity that holds
// markup written out, and then puts back each reference in whose text nothing has changed.

const REFERENCE_OR_SPECIAL = /&[^#;]+;|<[!?]/g;
const TEXT_DECLARATION = /^<\?xml\s.*?\?>/s;

/** A reference, and the text that it stands for. */
interface Reference {
  /** In the text that holds the reference. */
  readonly start: number;
  readonly end: number;
  /** In the expansion of that text. */
  readonly expandedStart: number;
  readonly entity: Expansion;
}

export interface Expansion {
  readonly written: string;
  readonly expanded: string;
  readonly references: readonly Reference[];
}

export function expandEntities(text: string, doctype: Doctype | undefined, newText: NewText): Expansion {
  const entities = doctype?.entities ?? new Map<string, never>();
  /** `undefined` for an entity that holds only text. */
  const known = new Map<string, Expansion | undefined>();

  function entityFor(reference: string): Expansion | undefined {
    if (!known.has(reference)) {
      const replacement = entities.get(reference)?.text?.replace(TEXT_DECLARATION, "") ?? "";
      const entity = expand(newText.markup(replacement));
      known.set(reference, entity.expanded.includes("<") ? entity : undefined);
    }
    return known.get(reference);
  }

  function expand(written: string): Expansion {
    const references: Reference[] = [];
    let expanded = "";
    let copied = 0;
    const search = new RegExp(REFERENCE_OR_SPECIAL);
    for (let found = search.exec(written); found !== null; found = search.exec(written)) {
      const { 0: token, index: start } = found;
      const isSkipped = token.startsWith("<");
      if (isSkipped) search.lastIndex = endOfSpecial(written, start);
      const entity = isSkipped ? undefined : entityFor(token);
      if (entity === undefined) continue;
      expanded += written.slice(copied, start);
      copied = start + token.length;
      references.push({ start, end: copied, expandedStart: expanded.length, entity });
      expanded += entity.expanded;
    }
    return { written, expanded: expanded + written.slice(copied), references };
  }

  const holdsMarkup = [...entities.values()].some((entity) => entity.text?.includes("<"));
  return holdsMarkup ? expand(text) : { written: text, expanded: text, references: [] };
}

/** Keeps a range of the expanded document, with a reference for each entity that lies whole within it. */
export function keepExpanded(document: Expansion, from: number, to: number, assembly: Assembly): void {
  keepRange(document, from, to, (start, end) => assembly.keep(start, end), assembly);
}

function keepRange(
  { references }: Expansion,
  from: number,
  to: number,
  keepWritten: (start: number, end: number) => void,
  assembly: Assembly,
): void {
  let index = firstEndingAfter(references, from);
  const previous = references[index - 1];
  /** From an offset in the expansion to one in the written text, between two references. */
  let shift = previous === undefined ? 0 : previous.end - expandedEnd(previous);
  let at = from;
  for (; index < references.length && references[index].expandedStart < to; index++) {
    const reference = references[index];
    const { expandedStart, entity } = reference;
    if (at < expandedStart) keepWritten(at + shift, reference.start);
    if (from <= expandedStart && expandedEnd(reference) <= to) keepWritten(reference.start, reference.end);
    else {
      const writeOut = (start: number, end: number): void => assembly.add(entity.written.slice(start, end));
      const innerEnd = Math.min(to - expandedStart, entity.expanded.length);
      keepRange(entity, Math.max(from - expandedStart, 0), innerEnd, writeOut, assembly);
    }
    at = expandedEnd(reference);
    shift = reference.end - at;
  }
  if (at < to) keepWritten(at + shift, to + shift);
}

function expandedEnd({ expandedStart, entity }: Reference): number {
  return expandedStart + entity.expanded.length;
}

function firstEndingAfter(references: readonly Reference[], offset: number): number {
  let low = 0;
  let high = references.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (expandedEnd(references[middle]) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}
