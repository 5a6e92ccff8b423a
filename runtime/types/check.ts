import type { Item } from "../items/item.js";
import { itemAt, type Sequence } from "../items/sequence.js";
import { matchesItemType, matchesOccurrence, matchesType } from "./match.js";
import type { SequenceType } from "./sequence-type.js";
import { failType } from "./type-error.js";

/** The sequence, if it matches; else the error `code`. */
export function checkSequence(sequence: Sequence, required: SequenceType, code: string, role: string): Sequence {
  if (matchesType(sequence, required)) return sequence;
  if (!matchesOccurrence(sequence.length, required.occurrence)) failType(code, role, required, sequence);
  for (let index = 0; index < sequence.length; index++) checkItem(itemAt(sequence, index), required, code, role);
  return sequence;
}

/** As `checkSequence`, for the item type alone. */
function checkItem(item: Item, required: SequenceType, code: string, role: string): Item {
  return matchesItemType(item, required.item) ? item : failType(code, role, required, item);
}
