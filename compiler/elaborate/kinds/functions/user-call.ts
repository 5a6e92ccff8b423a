import { allowsMany } from "../../../../runtime/types/sequence-type.js";
import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import type { UserFunction } from "../../../expression/module.js";
import type { StaticType } from "../../../expression/static-type.js";
import type { Span } from "../../../source/span.js";
import { CONTEXT, type Code } from "../../core/code.js";
import { type Consumer, offer } from "../../core/consumer.js";
import { fromSequence, holdOptional, packed, unpacked } from "../../core/evaluate.js";
import { CALL_TABLE } from "../../core/unit.js";
import { type Held, nodeParts } from "../../core/value.js";
import { assignment, call, type Js, literal, statement } from "../../js/builders.js";
import { js, jsStatement } from "../../js/template.js";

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

/** The place of a call that the chain in an error should show. That of a rule by its mode is the rule's own. */
function placeInChain({ unit }: Code, { callee, span }: Call): Span | undefined {
  const { chain } = unit.conventions;
  return chain !== undefined && callee.isInChain && span !== callee.span && span !== chain.root ? span : undefined;
}

/** Nothing is done for the chain unless an error passes. */
function runFrom(code: Code, place: Span | undefined, invocation: Js): void {
  if (place === undefined) {
    code.run(invocation);
    return;
  }
  const thrown = code.name("error");
  const passed = code.call("calledFrom", thrown, literal(code.unit.place(place)), js`at`, CALL_TABLE);
  code.emit(jsStatement`try { ${[statement(invocation)]} } catch (${thrown}) { throw ${passed}; }`);
}

function resultFrom(code: Code, place: Span | undefined, hint: string, invocation: Js): Js {
  if (place === undefined) return code.constant(hint, invocation);
  const result = code.variable(hint);
  runFrom(code, place, assignment(result, invocation));
  return result;
}

/** A call, and the tail calls that it leads to. */
export function settled(code: Code, callee: UserFunction, invocation: Js): Js {
  if (!code.unit.calls.trampolined.has(callee)) return invocation;
  return code.call(callee.mustEnd ? "settleWithinLimit" : "settle", invocation);
}

export function callFunction(code: Code, callee: UserFunction, args: readonly Js[], hint: string, place?: Span): Held {
  const result = call(code.unit.kinds.valueFunction(code.unit, callee), [CONTEXT, ...args]);
  if (!code.unit.calls.trampolined.has(callee))
    return unpacked(resultFrom(code, place, hint, result), callee.resultType);
  return fromSequence(code, resultFrom(code, place, hint, settled(code, callee, result)), callee.resultType);
}

export function pushUserCall(code: Code, userCall: Call, consumer: Consumer): void {
  const args = argumentsOf(code, userCall);
  offer(
    code,
    callFunction(code, userCall.callee, args, consumer.name ?? "result", placeInChain(code, userCall)),
    consumer,
  );
}

/** Has the function write its result to `out` itself, if it constructs nodes. */
export function writeUserCall(code: Code, userCall: Call, out: Js): boolean {
  if (!code.unit.calls.constructing.has(userCall.callee)) return false;
  const writing = call(code.unit.kinds.writerFunction(code.unit, userCall.callee), [
    CONTEXT,
    out,
    ...argumentsOf(code, userCall),
  ]);
  runFrom(code, placeInChain(code, userCall), settled(code, userCall.callee, writing));
  return true;
}
