// Makes the interpreter hold every value that it computes against its expression's static type.
import { allRules } from "../../dist/compiler/interpret/rules.js";
import { typeOfAtomic } from "../../dist/runtime/atomic/atomic.js";
import { JoinIndex } from "../../dist/runtime/compare/join-index.js";
import { toSequence } from "../../dist/runtime/items/sequence.js";
import { matchesItemType, matchesOccurrence } from "../../dist/runtime/types/match.js";
import { typeToString } from "../../dist/runtime/types/type-text.js";

/** A range may be too long to look at all of. */
const MOST_ITEMS = 200;

function unsound({ kind, span, type }, found) {
  const source = span.file.text.slice(span.start, span.end);
  const known = `${type.exact ? "exact " : ""}${typeToString(type)} ${JSON.stringify(type.bounds) ?? ""}`;
  return new Error(`unsound type: the ${kind} ${source} is ${known}, but gave ${found}`);
}

function auditItem(expression, item) {
  // An index is typed by what probing it gives, which its run-time signature does not say.
  if (item instanceof JoinIndex) return;
  const { item: type, exact, bounds } = expression.type;
  const fits =
    matchesItemType(item, type) &&
    (!exact || typeOfAtomic(item) === type.name) &&
    (!bounds || (item >= bounds.min && item <= bounds.max)) &&
    !Object.is(item, -0);
  if (!fits) throw unsound(expression, `${item.type ?? item.kind ?? typeof item} ${item}`);
}

function auditLength(expression, length) {
  if (!matchesOccurrence(length, expression.type.occurrence)) throw unsound(expression, `${length} items`);
}

function auditRule(rule) {
  const { evaluate, iterate } = rule;
  if (evaluate !== undefined) {
    rule.evaluate = (expression, frame) => {
      const value = evaluate(expression, frame);
      const items = toSequence(value);
      auditLength(expression, items.length);
      for (const item of items.slice(0, Math.min(items.length, MOST_ITEMS))) auditItem(expression, item);
      return value;
    };
  }
  if (iterate !== undefined) {
    rule.iterate = (expression, frame, sink) => {
      let length = 0;
      const isStopped = iterate(expression, frame, (item) => {
        length++;
        auditItem(expression, item);
        return sink(item);
      });
      if (!isStopped) auditLength(expression, length);
      return isStopped;
    };
  }
}

/** Until the returned function is called. */
export function auditTypes() {
  const originals = [...allRules().values()].map((rule) => [rule, { ...rule }]);
  for (const [rule] of originals) auditRule(rule);
  return () => {
    for (const [rule, original] of originals) Object.assign(rule, original);
  };
}
