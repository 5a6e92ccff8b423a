import type { SequenceType } from "../../runtime/types/sequence-type.js";

/** Inclusive, and within the safe integers: such a value is always a JavaScript number. */
export interface IntegerBounds {
  readonly min: number;
  readonly max: number;
}

/** A sequence type, with what only the compiler knows. Generated code relies on every field, so none may be a guess. */
export interface StaticType extends SequenceType {
  /** The items have this very atomic type, and none of its subtypes: an exact xs:decimal is no xs:integer. */
  readonly exact?: boolean;
  /** Only with an exact xs:integer. */
  readonly bounds?: IntegerBounds;
}
