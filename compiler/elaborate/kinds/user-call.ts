import { allowsMany } from "../../../runtime/types/sequence-type.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import type { UserFunction } from "../../expression/module.js";
import type { StaticType } from "../../expression/static-type.js";
import { CONTEXT, type Code } from "../core/code.js";
import { type Consumer, offer } from "../core/consumer.js";
import { fromSequence, holdOptional, packed, unpacked } from "../core/evaluate.js";
import { type Held, nodeParts } from "../core/value.js";
import { call, type Js } from "../js/builders.js";

type Call = ExpressionOf<"UserCall">;

/** A parameter of at most one node is two in JavaScript, the tree and the handle, so that the node needs no box. */
export function isPassedAsNode({ item, occurrence }: StaticType): boolean {
  return item.kind === "node" && !allowsMany(occurrence);
}

function argumentOf(code: Code, argument: Expression, type: StaticType): Js[] {
  return isPassedAsNode(type) ? nodeParts(code, holdOptional(code, argument)) : [packed(code, argument, type)];
}

export function argumentsOf(code: Code, { callee, args }: Call): Js[] {
  return callee.parameters.flatMap(({ variable }, index) => argumentOf(code, args[index], variable.type));
}

export function callFunction(code: Code, callee: UserFunction, args: readonly Js[], hint: string): Held {
  const result = call(code.unit.kinds.valueFunction(code.unit, callee), [CONTEXT, ...args]);
  if (!code.unit.calls.trampolined.has(callee)) return unpacked(code.constant(hint, result), callee.resultType);
  return fromSequence(code, code.constant(hint, code.call("settle", result)), callee.resultType);
}

export function pushUserCall(code: Code, userCall: Call, consumer: Consumer): void {
  offer(code, callFunction(code, userCall.callee, argumentsOf(code, userCall), consumer.name ?? "result"), consumer);
}

/** Has the function write its result to `out` itself, if it constructs nodes. */
export function writeUserCall(code: Code, userCall: Call, out: Js): boolean {
  if (!code.unit.calls.constructing.has(userCall.callee)) return false;
  const writing = call(code.unit.kinds.writerFunction(code.unit, userCall.callee), [
    CONTEXT,
    out,
    ...argumentsOf(code, userCall),
  ]);
  code.run(code.unit.calls.trampolined.has(userCall.callee) ? code.call("settle", writing) : writing);
  return true;
}
