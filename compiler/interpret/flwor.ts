import type { Atomic } from "../../runtime/atomic/atomic.js";
import { resolveCollation } from "../../runtime/compare/collation.js";
import { atomicOrder } from "../../runtime/flwor/atomic-order.js";
import { createGrouping } from "../../runtime/flwor/grouping.js";
import { sortTuples } from "../../runtime/flwor/sort-tuples.js";
import { findWindows } from "../../runtime/flwor/windows.js";
import type { Item } from "../../runtime/items/item.js";
import type { Loose } from "../../runtime/items/loose.js";
import { append, appendAll, itemAt, type Sequence } from "../../runtime/items/sequence.js";
import { sliceSequence } from "../../runtime/items/views.js";
import type {
  CarriedValue,
  Clause,
  ForClause,
  GroupByClause,
  LetClause,
  OrderByClause,
  WindowClause,
  WindowCondition,
} from "../expression/clause.js";
import { type Frame, Pending } from "./frame.js";
import type { Rules } from "./rules.js";
import { atomicOf, collect, evaluate, holds, iterate, sequenceOf } from "./walk.js";

/** Takes the tuple that is in the frame, and says whether to stop. */
type Visit = () => boolean;

type TupleStream = (visit: Visit) => boolean;

export function bindLet({ variable, value, isLazy }: LetClause, frame: Frame): void {
  frame.set(variable, isLazy ? new Pending(value, frame) : evaluate(value, frame));
}

function forEachItem({ variable, position, source, allowingEmpty }: ForClause, frame: Frame, rest: Visit): boolean {
  let count = 0;
  const visit = (item: Item | undefined): boolean => {
    frame.set(variable, item);
    if (item !== undefined) count++;
    if (position) frame.set(position, count);
    return rest();
  };
  return iterate(source, frame, visit) || (allowingEmpty && count === 0 && visit(undefined));
}

function forEachWindow(clause: WindowClause, frame: Frame, rest: Visit): boolean {
  const { start, end } = clause;
  const source: Sequence = sequenceOf(clause.source, frame);
  const bindEdge = ({ current, position, previous, next }: WindowCondition, index: number): void => {
    if (current) frame.set(current, itemAt(source, index));
    if (position) frame.set(position, index + 1);
    if (previous) frame.set(previous, index > 0 ? itemAt(source, index - 1) : undefined);
    if (next) frame.set(next, index + 1 < source.length ? itemAt(source, index + 1) : undefined);
  };
  const test = (edge: WindowCondition, index: number): boolean => {
    bindEdge(edge, index);
    return holds(edge.when, frame);
  };
  const ends = end && ((_first: number, last: number): boolean => test(end, last));
  return findWindows(source.length, clause.isSliding, clause.onlyEnd, (first) => test(start, first), ends).some(
    (window) => {
      bindEdge(start, window.start);
      if (end) bindEdge(end, window.end);
      frame.set(clause.variable, sliceSequence(source, window.start, window.end + 1));
      return rest();
    },
  );
}

function bindAll(targets: readonly CarriedValue[], values: readonly Loose[], frame: Frame): void {
  for (let index = 0; index < targets.length; index++) frame.set(targets[index].variable, values[index]);
}

function orderTuples({ keys, carried }: OrderByClause, input: TupleStream, frame: Frame, rest: Visit): boolean {
  const columns = keys.map((): (Atomic | undefined)[] => []);
  const tuples: Loose[][] = [];
  input(() => {
    for (let index = 0; index < keys.length; index++) columns[index].push(atomicOf(keys[index].value, frame));
    append(
      tuples,
      carried.map(({ value }) => evaluate(value, frame)),
    );
    return false;
  });
  const orders = keys.map(({ descending, emptyGreatest, collation, incomparableCode }, index) =>
    atomicOrder(
      columns[index],
      descending,
      emptyGreatest,
      resolveCollation(collation),
      frame.context,
      incomparableCode,
    ),
  );
  return sortTuples(tuples.length, orders).some((tuple) => {
    bindAll(carried, tuples[tuple], frame);
    return rest();
  });
}

function groupTuples({ keys, carried }: GroupByClause, input: TupleStream, frame: Frame, rest: Visit): boolean {
  const grouping = createGrouping(
    keys.map(({ collation }) => resolveCollation(collation)),
    frame.context,
  );
  const groups: { readonly key: readonly Loose[]; readonly members: readonly Item[][] }[] = [];
  input(() => {
    const key = keys.map(({ value }) => atomicOf(value, frame));
    const number = grouping.groupOf(key);
    if (number === groups.length) append(groups, { key, members: carried.map(() => []) });
    const { members } = groups[number];
    for (let index = 0; index < carried.length; index++)
      appendAll(members[index], sequenceOf(carried[index].value, frame));
    return false;
  });
  return groups.some(({ key, members }) => {
    bindAll(keys, key, frame);
    bindAll(carried, members, frame);
    return rest();
  });
}

export function forEachTuple(clauses: readonly Clause[], frame: Frame, visit: Visit): boolean {
  const start = clauses.findLastIndex(({ kind }) => kind === "groupBy" || kind === "orderBy") + 1;
  const counts: number[] = [];
  const from = (first: number): boolean => {
    for (let index = first; index < clauses.length; index++) {
      const clause = clauses[index];
      if (clause.kind === "for") return forEachItem(clause, frame, () => from(index + 1));
      if (clause.kind === "window") return forEachWindow(clause, frame, () => from(index + 1));
      if (clause.kind === "where" && !holds(clause.condition, frame)) return false;
      if (clause.kind === "let") bindLet(clause, frame);
      if (clause.kind === "count") {
        counts[index] = (counts[index] ?? 0) + 1;
        frame.set(clause.variable, counts[index]);
      }
    }
    return visit();
  };
  if (start === 0) return from(0);
  const barrier = clauses[start - 1];
  const input: TupleStream = (visitInput) => forEachTuple(clauses.slice(0, start - 1), frame, visitInput);
  if (barrier.kind === "groupBy") return groupTuples(barrier, input, frame, () => from(start));
  return barrier.kind === "orderBy" && orderTuples(barrier, input, frame, () => from(start));
}

export const flworRules: Rules<"Flwor"> = {
  Flwor: {
    evaluate(flwor, frame) {
      const { clauses } = flwor;
      if (!clauses.every((clause) => clause.kind === "let")) return collect(flwor, frame);
      for (const clause of clauses) bindLet(clause, frame);
      return evaluate(flwor.result, frame);
    },
    iterate: ({ clauses, result }, frame, sink) => forEachTuple(clauses, frame, () => iterate(result, frame, sink)),
  },
};
