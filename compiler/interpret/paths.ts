import { resolveCollation } from "../../runtime/compare/collation.js";
import { asJoinIndex, createJoinIndex } from "../../runtime/compare/join-index.js";
import { type Item, isAtomic } from "../../runtime/items/item.js";
import { documentOf, pathResult, predicateHolds } from "../../runtime/items/paths.js";
import { sliceByPositions } from "../../runtime/items/positions.js";
import { append, itemAt, toSequence } from "../../runtime/items/sequence.js";
import { NodeItem } from "../../runtime/tree/node-item.js";
import { documentOrder, except, intersect, union } from "../../runtime/tree/order.js";
import { build } from "../expression/build.js";
import type { Expression, ExpressionOf } from "../expression/expression.js";
import { uses } from "../expression/properties/properties.js";
import { isStored } from "../expression/properties/storage.js";
import type { PathShape } from "../expression/shapes/paths.js";
import { boundVariables } from "../expression/traverse.js";
import { iterateAxis } from "./axes.js";
import { integerOf } from "./bare-values.js";
import { type Frame, perExpression, type Sink } from "./frame.js";
import type { Rules } from "./rules.js";
import { atomicsOf, collect, drain, evaluate, expect, itemOf, iterate, nodeOf, nodesOf, sequenceOf } from "./walk.js";

type Focused = ExpressionOf<"Path" | "SimpleMap" | "Filter" | "JoinIndex">;

const needsSize = perExpression((loop: Focused): boolean => {
  const body = loop.kind === "Filter" ? loop.predicate : loop.kind === "JoinIndex" ? loop.key : loop.step;
  return uses(body, loop.focus.size);
});

const isSourceStored = perExpression(({ source }: ExpressionOf<"Slice" | "LastItem">): boolean => isStored(source));

/** Runs `visit` for each item of the source, with the focus on it. */
export function withFocus(loop: Focused, frame: Frame, visit: (item: Item, position: number) => boolean): boolean {
  const { source, focus } = loop;
  let position = 0;
  const sink: Sink = (item) => {
    frame.set(focus.item, item);
    frame.set(focus.position, ++position);
    return visit(item, position);
  };
  if (!needsSize(loop)) return iterate(source, frame, sink);
  const items = sequenceOf(source, frame);
  frame.set(focus.size, items.length);
  return drain(items, sink);
}

function boundsOf({ from, to }: ExpressionOf<"Slice">, frame: Frame): [first: number, last: number] {
  const first = Number(integerOf(from, frame));
  return [first, to === "from" ? first : to === "end" ? Infinity : Number(integerOf(to, frame))];
}

function iterateSlice(slice: ExpressionOf<"Slice">, frame: Frame, sink: Sink): boolean {
  if (isSourceStored(slice)) return drain(evaluate(slice, frame), sink);
  const [first, last] = boundsOf(slice, frame);
  if (!(first <= last)) return false;
  let position = 0;
  let isStopped = false;
  iterate(slice.source, frame, (item) => {
    if (++position >= first && position <= last) isStopped = sink(item);
    return isStopped || position >= last;
  });
  return isStopped;
}

/** `source[1]` and `source[$n]` as a slice, which stops early even in a tree that is not optimized. */
const simplestFormOf = perExpression((filter: ExpressionOf<"Filter">): Expression => {
  const { source, focus, predicate, span } = filter;
  if (predicate.kind !== "ValueComparison" || predicate.operator !== "eq" || predicate.comparer !== "integer")
    return filter;
  const { left, right } = predicate;
  const isPosition = left.kind === "Variable" && left.variable === focus.position;
  const isFixed =
    right.kind === "Variable" ? !boundVariables(filter).includes(right.variable) : right.kind === "Literal";
  return isPosition && isFixed ? build({ kind: "Slice", source, from: right, to: "from" }, span) : filter;
});

function iterateFilter(filter: ExpressionOf<"Filter">, frame: Frame, sink: Sink): boolean {
  const simplest = simplestFormOf(filter);
  if (simplest !== filter) return iterate(simplest, frame, sink);
  return withFocus(filter, frame, (item, position) => {
    const value = evaluate(filter.predicate, frame);
    return (typeof value === "boolean" ? value : predicateHolds(toSequence(value), position)) && sink(item);
  });
}

const SET_OPERATIONS = { union, intersect, except };

export const pathRules: Rules<PathShape["kind"]> = {
  Root: {
    evaluate({ origin }, frame) {
      const { tree, handle } = nodeOf(origin, frame);
      return new NodeItem(tree, documentOf(tree, handle));
    },
  },
  AxisStep: { iterate: iterateAxis },
  Path: {
    evaluate(path, frame) {
      const items: Item[] = [];
      const keep: Sink = (item) => {
        append(items, item);
        return false;
      };
      withFocus(path, frame, () => iterate(path.step, frame, keep));
      return pathResult(items);
    },
  },
  SimpleMap: { iterate: (map, frame, sink) => withFocus(map, frame, () => iterate(map.step, frame, sink)) },
  DocumentOrder: { evaluate: ({ operand }, frame) => documentOrder(nodesOf(operand, frame)) },
  Filter: { iterate: iterateFilter },
  Slice: {
    evaluate(slice, frame) {
      if (!isSourceStored(slice)) return collect(slice, frame);
      const [first, last] = boundsOf(slice, frame);
      return first <= last ? sliceByPositions(sequenceOf(slice.source, frame), first, last) : undefined;
    },
    iterate: iterateSlice,
  },
  LastItem: {
    evaluate(expression, frame) {
      if (isSourceStored(expression)) {
        const items = sequenceOf(expression.source, frame);
        return items.length === 0 ? undefined : itemAt(items, items.length - 1);
      }
      let last: Item | undefined;
      iterate(expression.source, frame, (item) => {
        last = item;
        return false;
      });
      return last;
    },
  },
  SetOperation: {
    evaluate: ({ operator, left, right }, frame) =>
      SET_OPERATIONS[operator](nodesOf(left, frame), nodesOf(right, frame)),
  },
  JoinIndex: {
    evaluate(join, frame) {
      const collation = resolveCollation(join.collation);
      const index = createJoinIndex(join.operator, collation, join.namespaces, frame.context);
      const addKey: Sink = (key) => {
        index.addKey(expect(key, isAtomic));
        return false;
      };
      withFocus(join, frame, (item) => {
        index.addItem(item);
        return iterate(join.key, frame, addKey);
      });
      return index;
    },
  },
  JoinProbe: {
    evaluate({ index, probe }, frame) {
      const table = asJoinIndex(itemOf(index, frame));
      return table.isEmpty ? undefined : table.probe(atomicsOf(probe, frame));
    },
  },
};
