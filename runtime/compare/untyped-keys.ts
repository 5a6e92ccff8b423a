import { type Atomic, atomicToString } from "../atomic/atomic.js";
import { boxUntyped } from "../atomic/typed-string.js";
import type { Item } from "../items/item.js";
import { EMPTY } from "../items/sequence.js";
import { checkSequenceLength } from "../limits/limits.js";
import { IntegerList } from "./integer-list.js";
import type { JoinSource } from "./join-source.js";
import type { Lane, LaneKey } from "./lanes.js";
import { findText, TextNumbers, UNKNOWN_TEXT } from "./text-numbers.js";

/** The items of a key with more matches than this are listed once, since a consumer may want only the first. */
const MOST_LISTED_AGAIN = 16;

/** The rows of text number `n` are those from the index at `n` in `starts` up to the one at `n + 1`. */
interface Groups {
  readonly starts: IntegerList;
  readonly rows: IntegerList;
}

/**
 * The keys of an `=` join by code points, where all are untyped, as the values of nodes are. It is the lane for probes
 * that are text. A key takes two integers, so a large join leaves the garbage collector little to do.
 */
export class UntypedKeys implements Lane {
  readonly numbers = new TextNumbers();
  /** For each key, its text's number and its row. */
  private readonly keyNumbers = new IntegerList();
  private readonly keyRows = new IntegerList();
  /** For each text, the last item that had it, counted from 1. */
  private readonly latestOwners = new IntegerList();
  private groups: Groups | undefined = undefined;
  private readonly listed = new Map<number, readonly Item[]>();

  constructor(private readonly source: JoinSource) {}

  /** Gives the source's latest item a key, unless it has that already. */
  add(number: number): void {
    const { latestOwners, source } = this;
    if (number === latestOwners.length) latestOwners.push(0);
    if (latestOwners.get(number) === source.length) return;
    latestOwners.set(number, source.length);
    this.keyNumbers.push(number);
    this.keyRows.push(source.length - 1);
    checkSequenceLength(this.keyRows.length);
  }

  /** Each key in turn as a value, with its row. */
  forEach(visit: (key: Atomic, row: number) => void): void {
    const keys = this.numbers.texts.map(boxUntyped);
    const { keyNumbers, keyRows } = this;
    for (let index = 0; index < keyRows.length; index++) visit(keys[keyNumbers.get(index)], keyRows.get(index));
  }

  rows(probe: LaneKey): ArrayLike<number> {
    const number = this.numberOf(probe);
    if (number === UNKNOWN_TEXT) return EMPTY;
    const { starts, rows } = this.grouped();
    return Array.from({ length: this.countOf(number) }, (_, index) => rows.get(starts.get(number) + index));
  }

  items(probe: LaneKey): readonly Item[] {
    return this.itemsOf(this.numberOf(probe));
  }

  count(probe: LaneKey): number {
    return this.countOf(this.numberOf(probe));
  }

  has(probe: LaneKey): boolean {
    return this.numberOf(probe) !== UNKNOWN_TEXT;
  }

  itemsOf(number: number): readonly Item[] {
    if (number === UNKNOWN_TEXT) return EMPTY;
    const { starts, rows } = this.grouped();
    const start = starts.get(number);
    const stop = starts.get(number + 1);
    const isLong = stop - start > MOST_LISTED_AGAIN;
    const known = isLong ? this.listed.get(number) : undefined;
    if (known !== undefined) return known;
    const items = [this.source.at(rows.get(start))];
    for (let index = start + 1; index < stop; index++) items.push(this.source.at(rows.get(index)));
    if (isLong) this.listed.set(number, items);
    return items;
  }

  countOf(number: number): number {
    if (number === UNKNOWN_TEXT) return 0;
    const { starts } = this.grouped();
    return starts.get(number + 1) - starts.get(number);
  }

  private numberOf(probe: LaneKey): number {
    const text = atomicToString(probe);
    return findText(text, 0, text.length, this.numbers);
  }

  private grouped(): Groups {
    this.groups ??= groupRows(this.keyNumbers, this.keyRows, this.numbers.texts.length);
    return this.groups;
  }
}

/** A counting sort, which keeps the order of the rows. */
function groupRows(keyNumbers: IntegerList, keyRows: IntegerList, textCount: number): Groups {
  const starts = new IntegerList(textCount + 1);
  for (let key = 0; key < keyRows.length; key++) {
    const number = keyNumbers.get(key);
    starts.set(number, starts.get(number) + 1);
  }
  // Each is the end of its group at first, and steps back as the group is filled.
  for (let number = 1; number <= textCount; number++) starts.set(number, starts.get(number) + starts.get(number - 1));
  const rows = new IntegerList(keyRows.length);
  for (let key = keyRows.length - 1; key >= 0; key--) {
    const number = keyNumbers.get(key);
    const index = starts.get(number) - 1;
    starts.set(number, index);
    rows.set(index, keyRows.get(key));
  }
  return { starts, rows };
}
