import type { PathMap } from "../../runtime/projection/path-map.js";
import type { ReducerName } from "../../runtime/stream/reducers.js";
import { newVariable, reference } from "../expression/build.js";
import type { Expression, ExpressionKind } from "../expression/expression.js";
import type { Variable } from "../expression/module.js";
import { children, mapChildren } from "../expression/traverse.js";
import { constantCollation } from "../library/static-arguments.js";
import type { PathAnalysis } from "./path-analysis.js";
import type { PathNode } from "./path-node.js";
import { RecordCheck } from "./records.js";

/** A part of the query that is run on each record, and the variable that stands for it in the rest. */
export interface StreamedPart {
  readonly perRecord: Expression;
  /** What sums the records' items up; without one, they are written where the variable is. */
  readonly reducer: ReducerName | undefined;
  readonly variable: Variable;
}

export interface StreamPlan {
  readonly record: PathNode;
  readonly paths: PathMap;
  /** Either one part without a reducer, or parts that all have one. */
  readonly parts: readonly StreamedPart[];
  readonly rest: Expression;
}

/** These evaluate each of their operands exactly once, or may as well. */
const STRICT_KINDS: ReadonlySet<ExpressionKind> = new Set([
  "Sequence",
  "Arithmetic",
  "Unary",
  "ValueComparison",
  "GeneralComparison",
  "CompareToIntegerConstant",
  "Atomize",
  "EffectiveBoolean",
  "Convert",
  "Check",
  "Cast",
  "BuiltInCall",
  "MapConstructor",
  "ArrayConstructor",
  "DocumentConstructor",
  "ElementConstructor",
  "AttributeConstructor",
  "LeafConstructor",
  "JoinedText",
]);

function readsInput(expression: Expression): boolean {
  return expression.kind === "Input" || children(expression).some(readsInput);
}

/** The reducer for an aggregate, and the sequence that it sums up. */
function aggregateOf(expression: Expression): [ReducerName, Expression] | undefined {
  if (expression.kind === "EffectiveBoolean" && expression.operand.type.item.kind === "node")
    return ["exists", expression.operand];
  if (expression.kind !== "BuiltInCall") return undefined;
  const { id } = expression.callee;
  const [operand, second] = expression.args;
  if (id === "count" || id === "exists" || id === "empty" || id === "avg") return [id, operand];
  if (id === "sum")
    return second.kind === "Literal" && second.values.length === 1 && second.values[0] === 0
      ? [id, operand]
      : undefined;
  if (id !== "min" && id !== "max") return undefined;
  const collation = constantCollation(second, expression.site);
  return collation !== undefined && collation.uri === undefined ? [id, operand] : undefined;
}

/** Splits a query into what is run on each record and the rest, if it works by these records. */
export function planStream(body: Expression, analysis: PathAnalysis, record: PathNode): StreamPlan | undefined {
  const check = new RecordCheck(analysis, record);
  const parts: StreamedPart[] = [];
  let isSplit = true;
  const split = (expression: Expression, isWritten: boolean): Expression => {
    if (!readsInput(expression)) return expression;
    const [reducer, perRecord = expression] = aggregateOf(expression) ?? [];
    if ((reducer !== undefined || isWritten) && check.worksByRecord(perRecord)) {
      // Where items are written, the variable holds a mark for the place, of which nothing may be assumed.
      const variable = newVariable("part", reducer ? expression.type : { item: { kind: "item" }, occurrence: "" });
      parts.push({ perRecord, reducer, variable });
      return reference(variable, expression.span);
    }
    isSplit &&= STRICT_KINDS.has(expression.kind);
    if (!isSplit) return expression;
    const written =
      expression.kind === "ElementConstructor"
        ? expression.content
        : expression.kind === "Sequence"
          ? expression.operands
          : [];
    return mapChildren(expression, (child) => split(child, isWritten && written.includes(child)));
  };
  const rest = split(body, true);
  const isUniform = parts.length === 1 || parts.every(({ reducer }) => reducer !== undefined);
  if (!isSplit || !isUniform || !check.hasSeenEveryDescent()) return undefined;
  return { record, paths: analysis.root.toPathMap(record), parts, rest };
}
