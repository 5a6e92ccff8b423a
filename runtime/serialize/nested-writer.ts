import type { ArrayItem, Item, MapItem } from "../items/item.js";
import { itemAt, type Sequence } from "../items/sequence.js";
import { GrowingText, lineBreak } from "./growing-text.js";

export type Leaf = Exclude<Item, MapItem | ArrayItem>;

/** How the json or the adaptive method spells values. */
export interface Notation {
  readonly mapStart: string;
  readonly emptySequence: string;
  /** For a notation that cannot write a sequence of several items. */
  rejectSequence?(length: number): never;
  keys(map: MapItem): readonly string[];
  leaf(item: Leaf): string;
}

/** A map, array or sequence whose parts are being written. */
interface Container {
  readonly end: string;
  readonly size: number;
  readonly keys?: readonly string[];
  readonly part: (index: number) => Sequence;
  index: number;
}

/** Writes maps and arrays nested to any depth. */
export function writeNested(value: Sequence, notation: Notation, indent: boolean): string {
  const out = new GrowingText();
  const open: Container[] = [];
  const begin = (part: Sequence): void => {
    const [start, container] = opening(part, notation);
    out.append(start);
    if (container !== undefined) open.push(container);
  };
  begin(value);
  while (open.length > 0) {
    const container = open[open.length - 1];
    const index = container.index++;
    if (index === container.size) {
      open.pop();
      out.append(indent && index > 0 ? lineBreak(open.length) + container.end : container.end);
      continue;
    }
    if (index > 0) out.append(",");
    if (indent) out.append(lineBreak(open.length));
    if (container.keys !== undefined) out.append(container.keys[index] + (indent ? ": " : ":"));
    begin(container.part(index));
  }
  return out.finish();
}

/** The text that a value starts with, and what is left of it to write. */
function opening(value: Sequence, notation: Notation): [string, Container?] {
  if (value.length === 0) return [notation.emptySequence];
  if (value.length > 1) {
    notation.rejectSequence?.(value.length);
    return ["(", { end: ")", size: value.length, part: (index) => [itemAt(value, index)], index: 0 }];
  }
  const item = itemAt(value, 0);
  if (typeof item !== "object" || (item.kind !== "map" && item.kind !== "array")) return [notation.leaf(item)];
  if (item.kind === "array") return ["[", { end: "]", size: item.size, part: (index) => item.member(index), index: 0 }];
  const keys = notation.keys(item);
  const values = item.values();
  return [notation.mapStart, { end: "}", size: keys.length, keys, part: (index) => values[index], index: 0 }];
}
