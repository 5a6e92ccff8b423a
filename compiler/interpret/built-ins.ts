import { resolveCollation } from "../../runtime/compare/collation.js";
import type { Loose } from "../../runtime/items/loose.js";
import { toArray, toSequence } from "../../runtime/items/sequence.js";
import { allowsMany, type SequenceType } from "../../runtime/types/sequence-type.js";
import type { Expression, ExpressionOf } from "../expression/expression.js";
import { isStored } from "../expression/properties/storage.js";
import { prepareConstant, preparedIndexes } from "../library/static-arguments.js";
import { box, callHelper, hasBareForm, textOf, unbox, unwrap } from "./bare-values.js";
import { truthOf } from "./conversions.js";
import { type Frame, perExpression } from "./frame.js";
import type { Rules } from "./rules.js";
import { itemOf, iterate, sequenceOf } from "./walk.js";

type Call = ExpressionOf<"BuiltInCall">;

type Argument = (frame: Frame) => unknown;

function bareArgument(argument: Expression, { item: type, occurrence }: SequenceType): Argument {
  if (!allowsMany(occurrence)) {
    return (frame) => {
      const item = itemOf(argument, frame);
      return item === undefined ? undefined : unbox(item, type);
    };
  }
  if (type.kind === "item") return (frame) => sequenceOf(argument, frame);
  if (hasBareForm(type)) return (frame) => toArray(sequenceOf(argument, frame)).map(unwrap);
  return (frame) => toArray(sequenceOf(argument, frame));
}

function argumentAt(call: Call, index: number): Argument {
  const { name, type } = call.callee.parameters[index];
  const argument = call.args[index];
  if (name !== "collation") return bareArgument(argument, type);
  return (frame) => {
    const uri = itemOf(argument, frame);
    return uri === undefined ? undefined : resolveCollation(textOf(uri), call.site.baseUri);
  };
}

function argumentsOf(call: Call): Argument[] {
  const { callee, site } = call;
  const { prepare } = callee;
  const prepared = preparedIndexes(callee);
  const implicit = (callee.needs ?? []).map(
    (need): Argument =>
      (frame) =>
        need === "context" ? frame.context : site[need],
  );
  const written = call.args.flatMap((_argument, index): Argument[] => {
    if (prepare === undefined || index !== prepared[0])
      return prepared.includes(index) ? [] : [argumentAt(call, index)];
    const constant = prepareConstant(call, prepare, prepared);
    if (constant !== undefined) return [() => constant.value];
    const fields = (prepare.needs ?? []).map((field) => site[field]);
    const sources = prepared.map((source) => argumentAt(call, source));
    return [(frame) => callHelper(prepare.helper, [...fields, ...sources.map((source) => source(frame))])];
  });
  return [...implicit, ...written];
}

function count(operand: Expression, frame: Frame): number {
  let total = 0;
  iterate(operand, frame, () => ++total === 0);
  return total;
}

/** These need not store their argument, or even see all of it. */
const STREAMING: Readonly<Record<string, (operand: Expression, frame: Frame) => Loose>> = {
  count,
  exists: (operand, frame) => iterate(operand, frame, () => true),
  empty: (operand, frame) => !iterate(operand, frame, () => true),
  boolean: truthOf,
  not: (operand, frame) => !truthOf(operand, frame),
};

const planOf = perExpression((call: Call): ((frame: Frame) => Loose) => {
  const { id, helper, result } = call.callee;
  const [operand] = call.args;
  if (Object.hasOwn(STREAMING, id) && !isStored(operand)) return (frame) => STREAMING[id](operand, frame);
  const args = argumentsOf(call);
  const invoke = (frame: Frame): Loose =>
    callHelper(
      helper,
      args.map((argument) => argument(frame)),
    );
  if (!hasBareForm(result.item)) return invoke;
  if (!allowsMany(result.occurrence)) return (frame) => box(invoke(frame), result.item);
  return (frame) => toArray(toSequence(invoke(frame))).map((value) => box(value, result.item));
});

export const builtInRules: Rules<"BuiltInCall"> = {
  BuiltInCall: { evaluate: (call, frame) => planOf(call)(frame) },
};
