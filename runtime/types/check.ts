import type { Sequence } from "../items/sequence.js";
import { failContainerType } from "./container-error.js";
import { matchesType } from "./match.js";
import type { SequenceType } from "./sequence-type.js";

/** The sequence, if it matches; else the error `code`. */
export function checkSequence(sequence: Sequence, required: SequenceType, code: string, role: string): Sequence {
  return matchesType(sequence, required) ? sequence : failContainerType(code, role, required, sequence);
}
