import { allowsEmpty, allowsMany, type Occurrence } from "../../../runtime/types/sequence-type.js";

function occurrenceOf(mayBeEmpty: boolean, mayBeMany: boolean): Occurrence {
  if (mayBeMany) return mayBeEmpty ? "*" : "+";
  return mayBeEmpty ? "?" : "";
}

/** Of one sequence followed by another. */
export function addOccurrences(left: Occurrence, right: Occurrence): Occurrence {
  if (left === "0") return right;
  if (right === "0") return left;
  return occurrenceOf(allowsEmpty(left) && allowsEmpty(right), true);
}

/** Of one sequence for each item of another. */
export function multiplyOccurrences(left: Occurrence, right: Occurrence): Occurrence {
  if (left === "0" || right === "0") return "0";
  return uniteOccurrences(left, right);
}

/** Of one sequence or the other. */
export function uniteOccurrences(left: Occurrence, right: Occurrence): Occurrence {
  if (left === right) return left;
  return occurrenceOf(allowsEmpty(left) || allowsEmpty(right), allowsMany(left) || allowsMany(right));
}

/** `undefined` if no length fits both. */
export function intersectOccurrences(left: Occurrence, right: Occurrence): Occurrence | undefined {
  const mayBeEmpty = allowsEmpty(left) && allowsEmpty(right);
  if (left === "0" || right === "0") return mayBeEmpty ? "0" : undefined;
  return occurrenceOf(mayBeEmpty, allowsMany(left) && allowsMany(right));
}

/** Of some of the items, or none. */
export function orEmpty(occurrence: Occurrence): Occurrence {
  return uniteOccurrences(occurrence, "0");
}

/** Of the first item. */
export function atMostOne(occurrence: Occurrence): Occurrence {
  return occurrence === "0" ? "0" : occurrenceOf(allowsEmpty(occurrence), false);
}
