import type { Serializable } from "../../../runtime/query/entry-points.js";
import type { Query } from "../../../runtime/query/query.js";
import type { RecordPart, RecordPlan, Streamable } from "../../../runtime/stream/stream.js";
import type { ItemType } from "../../../runtime/types/sequence-type.js";
import { allowsMany } from "../../../runtime/types/sequence-type.js";
import type { Expression } from "../../expression/expression.js";
import { nodeOrderOf } from "../../expression/properties/node-order.js";
import { isPure } from "../../expression/properties/properties.js";
import type { HelperName } from "../../library/declare.js";
import type { MainModule } from "../../project/index.js";
import type { StreamPlan } from "../../project/stream-plan.js";
import { CONTEXT, Code, LOCATE, OUT } from "../core/code.js";
import { bind, fromSequence, isMany, push } from "../core/evaluate.js";
import type { EntryPoints, Unit } from "../core/unit.js";
import {
  array,
  declaration,
  functionDeclaration,
  identifier,
  type Js,
  literal,
  type Name,
  type Statement,
  TRUE,
} from "../js/builders.js";
import { dataLiteral } from "../js/data.js";
import { layout } from "../js/members.js";
import { pureCalls } from "../js/print.js";
import { js } from "../js/template.js";
import { entryOf } from "../kinds/functions/boundary.js";
import { writer } from "../kinds/nodes/constructors.js";

export const STREAMABLE = identifier("streamable");
export const EVALUATE = identifier("evaluate");

const RUNNERS = {
  all: "runAll",
  first: "runFirst",
  test: "runTest",
  serialize: "runSerialize",
  items: "runItems",
} as const;

function mayHoldFunctions(type: ItemType): boolean {
  if (type.kind === "map") return mayHoldFunctions(type.value.item);
  if (type.kind === "array") return mayHoldFunctions(type.member.item);
  return type.kind === "item" || type.kind === "function";
}

/** The smallest collector that covers a result which holds no constructor. */
function collectorOf(body: Expression): HelperName {
  if (!allowsMany(body.type.occurrence)) return "collectItem";
  const isSelection = body.type.item.kind === "node" && isPure(body) && nodeOrderOf(body, new Map()).isDistinct;
  return isSelection ? "collectDistinctNodes" : "collectItems";
}

/** The smallest conversion to JavaScript that covers the result's type. */
function conversionOf({ type }: Expression): HelperName {
  const { item } = type;
  if (item.kind === "node") return "nodeToHost";
  if (item.kind !== "atomic") return mayHoldFunctions(item) ? "toHost" : "dataToHost";
  const isPlain = item.name === "boolean" || (type.exact && (item.name === "string" || item.name === "integer"));
  return isPlain ? "plainToHost" : "atomicToHost";
}

/** Declares a function that writes an expression's items to an output. */
export function declareWriter(
  unit: Unit,
  name: Name,
  body: Expression,
  declareParameters: (code: Code) => Name[] = () => [],
): Js {
  const code = new Code(unit, body.span);
  const parameters = declareParameters(code);
  // An error that arises outside any marked step is placed at the expression as a whole.
  code.mark(body.span);
  push(code, body, writer(code, OUT, undefined, isMany(body)));
  unit.functions.push(functionDeclaration(name, [CONTEXT, OUT, ...parameters], code.finish()));
  return entryOf(unit, name);
}

function recordPlan(unit: Unit, body: Expression, { paths, parts, rest }: StreamPlan): Js {
  const finish = declareWriter(unit, unit.names.fresh("finishStream"), rest, (code) => {
    const values = code.name("values");
    parts.forEach(({ variable }, index) => {
      bind(code, variable, fromSequence(code, js`${values}[${index}]`, variable.type));
    });
    return [values];
  });
  const recordParts = parts.map(({ perRecord, reducer }) => {
    const evaluate =
      perRecord === body ? entryOf(unit, EVALUATE) : declareWriter(unit, unit.names.fresh("evaluateRecord"), perRecord);
    return layout<RecordPart>({ evaluate, reducer: reducer === undefined ? undefined : literal(reducer) });
  });
  return layout<RecordPlan>({ paths: dataLiteral(paths), parts: array(recordParts), finish });
}

export function queryEntries(
  unit: Unit,
  { body, matcher, output, serializer, input }: MainModule,
  wanted?: ReadonlySet<string>,
): EntryPoints {
  const shared = {
    evaluate: declareWriter(unit, EVALUATE, body),
    locate: LOCATE,
    output: Object.keys(output).length > 0 ? dataLiteral(output) : undefined,
    projectionKey: literal(input.paths.key),
  };
  const query = layout<Query>({
    ...shared,
    match: matcher && declareWriter(unit, unit.names.fresh("match"), matcher),
    collect: unit.helper(unit.calls.constructs(body) ? "collectNodes" : collectorOf(body)),
    toHost: unit.helper(conversionOf(body)),
    givesNodes: body.type.item.kind === "node" ? TRUE : undefined,
  });
  const statements: Statement[] = [declaration("const", identifier("query"), query)];
  const exports = new Map<string, Name>();
  const exportAs = (name: string, value: Js): Name => {
    exports.set(name, identifier(name));
    statements.push(declaration("const", identifier(name), value));
    return identifier(name);
  };
  for (const [name, runner] of Object.entries(RUNNERS)) {
    if (wanted?.has(name) === false) continue;
    const run =
      name === "serialize" && serializer !== undefined
        ? js`${unit.helper("runSerializeWith")}(${unit.helper(serializer)}, ${layout<Serializable>(shared)}, input, options)`
        : js`${unit.helper(runner)}(query, input, options)`;
    exportAs(name, js`(input, options) => ${run}`);
  }
  // Only a stylesheet has a serializer of its own.
  if (serializer !== undefined) exports.set("default", identifier("serialize"));
  if (wanted && !wanted.has("projection") && !wanted.has("stream")) return { statements, exports };
  const created = unit.call("createProjection", dataLiteral(input.paths));
  pureCalls.add(created);
  const projection = exportAs("projection", created);
  const plan = input.stream && recordPlan(unit, body, input.stream);
  statements.push(
    declaration(
      "const",
      STREAMABLE,
      layout<Streamable>({
        query: identifier("query"),
        projection,
        plan,
        serializer: serializer && unit.helper(serializer),
      }),
    ),
  );
  exportAs("stream", js`(chunks, options) => ${unit.helper("runStream")}(${STREAMABLE}, chunks, options)`);
  return { statements, exports };
}
