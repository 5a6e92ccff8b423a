import type { Atomic } from "../atomic/atomic.js";
import { atomizeSequence } from "../items/atomize.js";
import { atomizeItem, type Loose } from "../items/loose.js";
import { isSequence, itemAt } from "../items/sequence.js";
import { applyConversion, type Conversion } from "./convert-atomic.js";
import { matchesItemType } from "./match.js";
import type { SequenceType } from "./sequence-type.js";
import { failType } from "./type-error.js";

// An operand or argument of at most one atomic value, from a value of which nothing is known.

export interface AtomicCheck {
  readonly code: string;
  readonly role: string;
  readonly required: SequenceType;
}

export interface AtomicConversion extends AtomicCheck, Conversion {}

/** Atomizes the value, and checks only how many values that gives. */
export function singleAtomic(value: Loose, { code, role, required }: AtomicCheck): Atomic | undefined {
  const atomized = atomizeLoosely(value);
  if (!Array.isArray(atomized)) return atomized;
  const isAllowed = atomized.length === 1 || (atomized.length === 0 && required.occurrence === "?");
  return isAllowed ? atomized[0] : failType(code, role, required, atomized);
}

/** Also converts it, and checks its type. */
export function convertedAtomic(value: Loose, conversion: AtomicConversion): Atomic | undefined {
  const atomic = singleAtomic(value, conversion);
  if (atomic === undefined) return undefined;
  const { code, role, required } = conversion;
  const converted = applyConversion(atomic, conversion);
  return matchesItemType(converted, required.item) ? converted : failType(code, role, required, converted);
}

function atomizeLoosely(value: Loose): Atomic | Atomic[] {
  if (value === undefined) return [];
  if (!isSequence(value)) return atomizeItem(value);
  return value.length === 1 ? atomizeItem(itemAt(value, 0)) : atomizeSequence(value);
}
