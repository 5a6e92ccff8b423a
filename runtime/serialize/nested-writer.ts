import type { Atomic } from "../atomic/atomic.js";
import { copyMembers } from "../items/array.js";
import type { ArrayItem, Item, MapItem } from "../items/item.js";
import { SmallMap } from "../items/maps/small-map.js";
import { isSequence, itemAt, type Sequence, toArray } from "../items/sequence.js";
import { GrowingText, lineBreak } from "./growing-text.js";

export type Leaf = Exclude<Item, MapItem | ArrayItem>;

/** How the json or the adaptive method spells values. */
export interface Notation {
  readonly mapStart: string;
  readonly emptySequence: string;
  /** For a notation that cannot write a sequence of several items. */
  rejectSequence?(length: number): never;
  keys(keys: readonly Atomic[]): readonly string[];
  leaf(item: Leaf): string;
}

/** A map, array or sequence whose parts are being written. */
interface Container {
  readonly outer: Container | undefined;
  /** That of its parts. */
  readonly depth: number;
  readonly end: string;
  /** For a map, all that goes before each value. */
  readonly labels: readonly string[] | undefined;
  readonly parts: readonly (Item | Sequence)[];
  index: number;
}

/** Writes maps and arrays nested to any depth. */
export function writeNested(value: Sequence, notation: Notation, indent: boolean): string {
  return new NestedWriter(notation, indent).write(value);
}

class NestedWriter {
  private readonly out = new GrowingText();
  private open: Container | undefined = undefined;
  /** By depth, those of the latest map. Records mostly share their keys. */
  private readonly latest: { readonly keys: readonly Atomic[]; readonly labels: readonly string[] }[] = [];

  constructor(
    private readonly notation: Notation,
    private readonly indent: boolean,
  ) {}

  write(value: Sequence): string {
    const { out, indent } = this;
    this.begin(value, 1);
    for (let open = this.open; open !== undefined; open = this.open) {
      const index = open.index++;
      if (index < open.parts.length) {
        out.append(open.labels === undefined ? this.separator(index, open.depth) : open.labels[index]);
        this.begin(open.parts[index], open.depth + 1);
      } else {
        out.append(indent && index > 0 ? lineBreak(open.depth - 1) + open.end : open.end);
        this.open = open.outer;
      }
    }
    return out.finish();
  }

  private separator(index: number, depth: number): string {
    const comma = index > 0 ? "," : "";
    return this.indent ? comma + lineBreak(depth) : comma;
  }

  /** Writes a leaf, or opens a container whose parts are at `depth`. */
  private begin(value: Item | Sequence, depth: number): void {
    const { notation, out } = this;
    if (typeof value !== "object") out.append(notation.leaf(value));
    else if (isSequence(value)) this.beginSequence(value, depth);
    else if (value.kind === "array") this.enter("[", "]", depth, copyMembers(value));
    else if (value.kind !== "map") out.append(notation.leaf(value));
    else {
      const parts = value instanceof SmallMap ? value.entryValues : value.values();
      this.enter(notation.mapStart, "}", depth, parts, this.labelsOf(value.keys(), depth));
    }
  }

  private beginSequence(sequence: Sequence, depth: number): void {
    if (sequence.length === 0) this.out.append(this.notation.emptySequence);
    else if (sequence.length === 1) this.begin(itemAt(sequence, 0), depth);
    else {
      this.notation.rejectSequence?.(sequence.length);
      this.enter("(", ")", depth, toArray(sequence));
    }
  }

  private enter(
    start: string,
    end: string,
    depth: number,
    parts: Container["parts"],
    labels?: readonly string[],
  ): void {
    this.out.append(start);
    this.open = { outer: this.open, depth, end, labels, parts, index: 0 };
  }

  private labelsOf(keys: readonly Atomic[], depth: number): readonly string[] {
    const known = this.latest[depth];
    if (known?.keys === keys) return known.labels;
    const colon = this.indent ? ": " : ":";
    const labels = this.notation.keys(keys).map((key, index) => this.separator(index, depth) + key + colon);
    this.latest[depth] = { keys, labels };
    return labels;
  }
}
