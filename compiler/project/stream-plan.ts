import type { PathMap } from "../../runtime/projection/path-map.js";
import type { Reduction } from "../../runtime/stream/reducers.js";
import { build, newVariable, reference } from "../expression/build.js";
import { constantOf } from "../expression/constants.js";
import type { Expression, ExpressionOf } from "../expression/expression.js";
import { withOccurrence } from "../expression/lattice/index.js";
import type { Variable } from "../expression/module.js";
import type { StaticType } from "../expression/static-type.js";
import { mapChildren } from "../expression/traverse.js";
import { isByCodePoints } from "../library/static-arguments.js";
import { isStrict, readsInput } from "./outer-parts.js";
import type { PathAnalysis } from "./path-analysis.js";
import type { PathNode } from "./path-node.js";
import { RecordCheck } from "./records.js";

/** A part of the query that is run on each record, and the variable that stands for it in the rest. */
export interface StreamedPart {
  readonly perRecord: Expression;
  /** What sums the records' items up; without one, they are written where the variable is. */
  readonly reducer: Reduction | undefined;
  readonly variable: Variable;
}

export interface StreamPlan {
  readonly record: PathNode;
  readonly paths: PathMap;
  /** Either one part without a reducer, or parts that all have one. */
  readonly parts: readonly StreamedPart[];
  readonly rest: Expression;
}

/** Where items are written, their variable holds a mark for the place, of which nothing may be assumed. */
const MARK_TYPE: StaticType = { item: { kind: "item" }, occurrence: "" };

/** The order of the items cannot change these. */
const COUNTING: readonly Reduction[] = ["count", "exists", "empty"];

/** A longer selection of the first items is left to projection, which holds them more compactly. */
const MOST_FIRST_ITEMS = 10_000;

/** The reducer for an aggregate, and the sequence that it sums up. */
function aggregateOf(expression: Expression): [Reduction, Expression] | undefined {
  if (expression.kind === "EffectiveBoolean" && expression.operand.type.item.kind === "node")
    return ["exists", expression.operand];
  if (expression.kind !== "BuiltInCall") return undefined;
  const { aggregate } = expression.callee;
  if (aggregate === undefined) return undefined;
  const [operand, second] = expression.args;
  if (aggregate === "sum" && constantOf(second) !== 0) return undefined;
  if ((aggregate === "min" || aggregate === "max") && !isByCodePoints(second, expression.site)) return undefined;
  return [aggregate, operand];
}

/** How many items a slice needs of its source, if that is known and small. */
function lengthNeeded({ from, to }: ExpressionOf<"Slice">): number | undefined {
  const end = to === "from" ? from : to;
  const last = end !== "end" && end.kind === "Literal" ? end.values[0] : undefined;
  return typeof last === "number" && last <= MOST_FIRST_ITEMS ? last : undefined;
}

/**
 * Whether an expression may be left to the rest of the query, with its operands worked out beforehand. Nodes from
 * several records may reach it, each below its own copy of their ancestors, so it must not compare identities.
 */
function canWait(expression: Expression): boolean {
  if (expression.kind === "BuiltInCall") return expression.callee.usesIdentity !== "compares";
  if (expression.kind !== "SimpleMap") return isStrict(expression);
  return ["node", "atomic"].includes(expression.source.type.item.kind) && !readsInput(expression.step);
}

function writtenOperands(expression: Expression): readonly Expression[] {
  if (expression.kind === "ElementConstructor") return expression.content;
  return expression.kind === "Sequence" ? expression.operands : [];
}

/** Splits a query into what is run on each record and the rest, if it works by these records. */
export function planStream(body: Expression, analysis: PathAnalysis, record: PathNode): StreamPlan | undefined {
  const check = new RecordCheck(analysis, record);
  const parts: StreamedPart[] = [];
  let isSplit = true;
  const addPart = (perRecord: Expression, reducer: Reduction | undefined, type: StaticType): Expression => {
    const variable = newVariable("part", type);
    parts.push({ perRecord, reducer, variable });
    return reference(variable, perRecord.span);
  };
  const split = (expression: Expression, isWritten: boolean): Expression => {
    if (!readsInput(expression)) return expression;
    const aggregate = aggregateOf(expression);
    if (aggregate && check.worksByRecord(aggregate[1], !COUNTING.includes(aggregate[0]))) {
      return addPart(aggregate[1], aggregate[0], expression.type);
    }
    if (isWritten && check.worksByRecord(expression, true)) return addPart(expression, undefined, MARK_TYPE);
    const length = expression.kind === "Slice" ? lengthNeeded(expression) : undefined;
    if (expression.kind === "Slice" && length !== undefined && check.worksByRecord(expression.source, true)) {
      const source = addPart(expression.source, length, withOccurrence(expression.source.type, "*"));
      return build({ ...expression, source, from: split(expression.from, false) }, expression.span);
    }
    isSplit &&= canWait(expression);
    if (!isSplit) return expression;
    const written = new Set(isWritten ? writtenOperands(expression) : []);
    return mapChildren(expression, (child) => split(child, written.has(child)));
  };
  const rest = split(body, true);
  const isUniform = parts.length === 1 || parts.every(({ reducer }) => reducer !== undefined);
  if (!isSplit || !isUniform || !check.hasSeenEveryDescent()) return undefined;
  return { record, paths: analysis.root.toPathMap(record), parts, rest };
}
