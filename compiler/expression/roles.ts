import { allowsMany } from "../../runtime/types/sequence-type.js";
import type { Expression } from "./expression.js";
import { isNonEmpty } from "./lattice/index.js";

/** What an expression does with one of its operands, as a set of the bits below. */
export type Role = number;

/** It may not be evaluated at all, as a branch may not. */
export const CONDITIONAL = 0;
/** The expression's value needs it, though a back end may stop before it gets there. */
export const NEEDED = 1;
/** Every back end evaluates it whenever it evaluates the expression, however early the consumer stops. */
export const EAGER = 2 | NEEDED;

/** It may be evaluated several times for one evaluation of the expression. */
export const REPEATED = 4;
/** The variables that the expression binds are in scope in it. */
export const SCOPED = 8;
/** It is a function's body: evaluating the expression does not run it. */
export const DEFERRED = 16 | REPEATED;
/** Its errors may be caught, so nothing that can fail may move into it. */
export const GUARDED = 32;

/** The expression may stop after its first few items. */
export const CUT_SHORT = 64;
/** If it is evaluated at all, it is read to its end. */
export const DRAINED = 128;
/** Where the result is read to its end, so is this, once for each time that it is reached. */
export const PIPED = 256;

/** The result's items are some of its items, unchanged. Where one operand has this role, no item comes from elsewhere. */
export const SOURCE = 512;
/** All its items go to the result as they come, so it may write them to the result's output itself. */
export const PART = 1024 | SOURCE | PIPED;
/** Once it is reached its value is the expression's, with nothing left to do. */
export const TAIL = 2048 | PART;

export function hasRole(role: Role, wanted: Role): boolean {
  return (role & wanted) === wanted;
}

/** The role of an operand that is evaluated for each item of `source`. */
export function forEachOf({ type }: Expression): Role {
  return (isNonEmpty(type) ? NEEDED : CONDITIONAL) | (allowsMany(type.occurrence) ? REPEATED : 0);
}

/** The role of an operand that is evaluated for each item of `source`, with variables bound to that item. */
export function loopBodyOver(source: Expression): Role {
  return forEachOf(source) | SCOPED;
}
