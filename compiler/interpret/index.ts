import { toHost } from "../../runtime/boundary/to-host.js";
import type { Sequence } from "../../runtime/items/sequence.js";
import { createProjection } from "../../runtime/projection/projection.js";
import { type Entry, withDecimalStrings, withExactNumbers, withTimeLimit } from "../../runtime/query/conventions.js";
import { collectNodes } from "../../runtime/query/node-collector.js";
import type { Query } from "../../runtime/query/query.js";
import { DynamicContext } from "../../runtime/run/context.js";
import type { RecordPlan, Streamable } from "../../runtime/stream/stream.js";
import * as helpers from "../../runtime/v1/index.js";
import type { Conventions } from "../expression/conventions.js";
import type { Expression } from "../expression/expression.js";
import type { MainModule } from "../project/index.js";
import type { StreamPlan } from "../project/stream-plan.js";
import { write } from "./constructors.js";
import { newFrame } from "./frame.js";
import { currentCalls, moveTo, placeError, placeInTemplates, returnTo } from "./place.js";
import { sequenceOf } from "./walk.js";

function writerOf(body: Expression): Query["evaluate"] {
  return (context, out) => {
    moveTo(body.span);
    const outer = currentCalls();
    returnTo(undefined);
    write(body, newFrame(context, body), out);
    returnTo(outer);
  };
}

function entryOf<Rest extends unknown[]>(work: Entry<Rest, void>, conventions: Conventions): Entry<Rest, void> {
  const { hasExactNumbers, hasDecimalStrings, timeLimit } = conventions;
  let entry = hasExactNumbers ? withExactNumbers(work) : work;
  if (hasDecimalStrings) entry = withDecimalStrings(entry);
  return timeLimit ? withTimeLimit(entry, timeLimit.milliseconds, timeLimit.mayBacktrack) : entry;
}

function recordPlan({ paths, parts, rest }: StreamPlan, conventions: Conventions): RecordPlan {
  return {
    paths,
    parts: parts.map(({ perRecord, reducer }) => ({ evaluate: entryOf(writerOf(perRecord), conventions), reducer })),
    finish: entryOf((context, out, values) => {
      const frame = newFrame(context, rest, () => parts.map(({ variable }) => variable));
      for (let index = 0; index < parts.length; index++) frame.set(parts[index].variable, values[index]);
      write(rest, frame, out);
    }, conventions),
  };
}

export function interpretModule(
  { body, matcher, output, serializer, input }: MainModule,
  conventions: Conventions = {},
): Streamable {
  const { chain } = conventions;
  const query: Query = {
    evaluate: entryOf(writerOf(body), conventions),
    match: matcher && entryOf(writerOf(matcher), conventions),
    collect: collectNodes,
    toHost,
    locate: chain === undefined ? placeError : (error) => placeInTemplates(error, chain.declarations),
    givesNodes: body.type.item.kind === "node",
    output,
    projectionKey: input.paths.key,
  };
  return {
    query,
    serializer: serializer && helpers[serializer],
    projection: createProjection(input.paths),
    plan: input.stream && recordPlan(input.stream, conventions),
  };
}

/** The value of an expression that depends on no variable, input or option. */
export function evaluateConstant(expression: Expression, context = new DynamicContext(undefined, {})): Sequence {
  return sequenceOf(expression, newFrame(context, expression));
}
