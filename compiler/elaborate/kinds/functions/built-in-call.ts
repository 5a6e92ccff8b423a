import { allowsMany, type SequenceType } from "../../../../runtime/types/sequence-type.js";
import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import { sizeOf } from "../../../expression/properties/properties.js";
import type { HelperName, Preparation } from "../../../library/declare.js";
import { constantCollation, prepareConstant, preparedIndexes, variantOf } from "../../../library/static-arguments.js";
import { CONTEXT, type Code } from "../../core/code.js";
import { collationConstant } from "../../core/constants.js";
import { type Consumer, loopOver, offer } from "../../core/consumer.js";
import { holdOptional, push, stored, storedArray, withValue } from "../../core/evaluate.js";
import { bare, boxed, fromBare, item, orElse, plainFormOf, type Value } from "../../core/value.js";
import { array, type Js } from "../../js/builders.js";
import { INTRINSICS } from "./intrinsics.js";

type Call = ExpressionOf<"BuiltInCall">;

/** An argument in the bare form that a helper takes for its parameter's type. */
function bareArgument(code: Code, argument: Expression, { item, occurrence }: SequenceType): Js {
  const convert = (value: Value): Js =>
    item.kind === "atomic" ? bare(code, value, argument.type, item.name) : boxed(code, value);
  if (!allowsMany(occurrence)) return orElse(code, holdOptional(code, argument), convert);
  if (item.kind === "item") return stored(code, argument);
  const isUnboxed =
    item.kind === "atomic" && (plainFormOf(item) !== "item" || item.name === "string" || item.name === "integer");
  if (!isUnboxed) return storedArray(code, argument);
  const values = code.constant("values", array([]));
  push(code, argument, { accept: (value) => code.run(code.appending(values, convert(value))), weight: 0 });
  return values;
}

function argumentOf(code: Code, call: Call, index: number): Js {
  const { name, type } = call.callee.parameters[index];
  const argument = call.args[index];
  if (name !== "collation") return bareArgument(code, argument, type);
  const constant = constantCollation(argument, call.site);
  if (constant !== undefined) return collationConstant(code.unit, constant.uri);
  const resolved = code.call(
    "resolveCollation",
    bareArgument(code, argument, type),
    code.unit.data(call.site.baseUri, "BASE_URI"),
  );
  return code.attempt(argument.span, "collation", resolved);
}

function preparedArgument(code: Code, call: Call, preparation: Preparation, indexes: readonly number[]): Js {
  const constant = prepareConstant(call, preparation, indexes);
  if (constant !== undefined) return code.unit.data(constant.value, preparation.from[0].toUpperCase());
  const implicit = (preparation.needs ?? []).map((field) => code.unit.data(call.site[field], "STATIC_CONTEXT"));
  const args = indexes.map((index) => argumentOf(code, call, index));
  return code.attempt(call.span, "prepared", code.call(preparation.helper, ...implicit, ...args));
}

/** The helper's arguments, from the query's argument at index `first` on. */
function argumentsOf(code: Code, call: Call, first: number): Js[] {
  const { parameters, prepare } = call.callee;
  const prepared = preparedIndexes(call.callee);
  return parameters.flatMap((_parameter, index) => {
    if (index < first) return [];
    if (prepare && index === prepared[0]) return [preparedArgument(code, call, prepare, prepared)];
    return prepared.includes(index) ? [] : [argumentOf(code, call, index)];
  });
}

function callHelper(code: Code, call: Call, consumer: Consumer): void {
  const { callee } = call;
  const implicit = (callee.needs ?? []).map((need) =>
    need === "context" ? CONTEXT : code.unit.data(call.site[need], "STATIC_CONTEXT"),
  );
  const invocation = code.call(callee.helper, ...implicit, ...argumentsOf(code, call, 0));
  const hint = consumer.name ?? "result";
  const result = callee.neverFails ? code.constant(hint, invocation) : code.attempt(call.span, hint, invocation);
  const { item, occurrence } = callee.result;
  if (!allowsMany(occurrence)) {
    offer(code, { count: call.type.occurrence === "" ? "one" : "optional", value: fromBare(result, item) }, consumer);
  } else if (plainFormOf(item) === "item") {
    offer(code, { count: "many", code: result, isArray: item.kind !== "item" }, consumer);
  } else {
    loopOver(code, { count: "many", code: result, isArray: true }, hint, (value) =>
      consumer.accept(fromBare(value.code, item)),
    );
  }
}

/** For a helper that makes a sequence, one that takes the same arguments and only counts its items. */
const COUNTERS: Partial<Record<HelperName, HelperName>> = {
  tokenize: "countTokens",
  tokenizeOnWhitespace: "countWords",
  stringToCodepoints: "stringLength",
};

function pushCount(code: Code, { callee, args: [counted] }: Call, consumer: Consumer): boolean {
  if (callee.id !== "count" || counted.kind !== "BuiltInCall") return false;
  const counter = COUNTERS[counted.callee.helper];
  if (counter === undefined) return false;
  const count = code.call(counter, ...argumentsOf(code, counted, 0));
  consumer.accept(item(code.attempt(counted.span, consumer.name ?? "count", count)));
  return true;
}

export function pushBuiltInCall(code: Code, call: Call, consumer: Consumer): void {
  if (pushCount(code, call, consumer)) return;
  if (INTRINSICS.get(call.callee.id)?.(code, call, consumer)) return;
  const variant = variantOf(call);
  if (variant === undefined) {
    callHelper(code, call, consumer);
    return;
  }
  const [operand] = call.args;
  withValue(code, operand, consumer.weight + sizeOf(call), (value) => {
    const result = code.call(
      variant.helper,
      bare(code, value, operand.type, variant.type),
      ...argumentsOf(code, call, 1),
    );
    consumer.accept(
      fromBare(code.attempt(call.span, consumer.name ?? "result", result), { kind: "atomic", name: variant.type }),
    );
  });
}
