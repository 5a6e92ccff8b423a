import { callExternal } from "../../runtime/boundary/externals.js";
import { arrayOfItems, createArray } from "../../runtime/items/array.js";
import { applyPartially, callItem, createSteppingFunction, tailCallItem } from "../../runtime/items/function.js";
import { type Item, isAtomic, isCallable } from "../../runtime/items/item.js";
import { lookupAll, lookupItem } from "../../runtime/items/lookup.js";
import type { Loose } from "../../runtime/items/loose.js";
import { createMap } from "../../runtime/items/map.js";
import { appendAll, type Sequence } from "../../runtime/items/sequence.js";
import type { TailCall } from "../../runtime/items/tail-call.js";
import { checkTailCalls } from "../../runtime/limits/tail-calls.js";
import { signatureOf } from "../expression/declarations.js";
import type { Expression, ExpressionOf } from "../expression/expression.js";
import type { FunctionShape } from "../expression/shapes/functions.js";
import { appendsCallTo } from "../expression/tails.js";
import { tailOf } from "./control.js";
import { type Frame, newFrame } from "./frame.js";
import { afterCalls, currentCalls, noteCall } from "./place.js";
import type { Rules } from "./rules.js";
import { drain, evaluate, expect, itemOf, iterate, sequenceOf } from "./walk.js";

type Call = ExpressionOf<"UserCall">;

/** The frame for a call of a function with this body, holding the arguments. */
export function frameFor({ callee, args, span }: Call, body: Expression, caller: Frame): Frame {
  const { parameters } = callee;
  const frame = newFrame(caller.context, body, () => parameters.map(({ variable }) => variable));
  for (let index = 0; index < parameters.length; index++) {
    frame.set(parameters[index].variable, evaluate(args[index], caller));
  }
  if (callee.isInChain) noteCall(span);
  return frame;
}

/** Enters a function, and those that it calls in tail position, until `finish` has an expression to evaluate. */
function enter<T>(first: Call, caller: Frame, finish: (tail: Expression, frame: Frame) => T): T {
  const outer = currentCalls();
  let tail: Expression = first;
  let frame = caller;
  while (tail.kind === "UserCall" && tail.callee.body !== undefined) {
    frame = frameFor(tail, tail.callee.body, frame);
    tail = tailOf(tail.callee.body, frame);
  }
  return afterCalls(outer, finish(tail, frame));
}

function resultOrTailCall(tail: Expression, frame: Frame): Sequence | TailCall<Sequence> {
  if (tail.kind !== "DynamicCall") return sequenceOf(tail, frame);
  const callee = expect(itemOf(tail.callee, frame), isCallable);
  return tailCallItem(
    callee,
    tail.args.map((argument) => sequenceOf(argument, frame)),
  );
}

/** Enters a function, and those that it calls in tail position. One that ends in `(…, itself)` is a loop as well. */
function valueOfCall(first: Call, caller: Frame): Loose {
  let tail: Expression = first;
  let { callee } = first;
  let frame = caller;
  let earlier: Item[] | undefined;
  for (let turn = 0; ; ) {
    if (tail.kind === "UserCall" && tail.callee.body !== undefined) {
      callee = tail.callee;
      if (callee.mustEnd) checkTailCalls(turn++);
      frame = frameFor(tail, tail.callee.body, frame);
      tail = tailOf(tail.callee.body, frame);
    } else if (tail.kind === "Sequence" && appendsCallTo(callee, tail)) {
      earlier = withItemsOf(tail.operands.slice(0, -1), frame, earlier ?? []);
      tail = tailOf(tail.operands[tail.operands.length - 1], frame);
    } else {
      return earlier === undefined ? evaluate(tail, frame) : withItemsOf([tail], frame, earlier);
    }
  }
}

function withItemsOf(operands: readonly Expression[], frame: Frame, items: Item[]): Item[] {
  for (const operand of operands) appendAll(items, sequenceOf(operand, frame));
  return items;
}

function callUserFunction(call: Call, frame: Frame): Loose {
  const { callee } = call;
  if (callee.body !== undefined) return afterCalls(currentCalls(), valueOfCall(call, frame));
  const args = call.args.map((argument) => sequenceOf(argument, frame));
  return callExternal(frame.context, callee.name, signatureOf(callee), args);
}

export const functionRules: Rules<Exclude<FunctionShape["kind"], "BuiltInCall">> = {
  UserCall: { evaluate: callUserFunction },
  DynamicCall: {
    evaluate: ({ callee, args }, frame) =>
      callItem(
        expect(itemOf(callee, frame), isCallable),
        args.map((argument) => sequenceOf(argument, frame)),
      ),
  },
  InlineFunction: {
    evaluate(inline, frame) {
      const captured = frame.snapshot();
      return createSteppingFunction(inline.name, signatureOf(inline), (...args: Sequence[]) => {
        const own = captured.copy();
        for (let index = 0; index < args.length; index++) own.set(inline.parameters[index].variable, args[index]);
        const tail = tailOf(inline.body, own);
        return tail.kind === "UserCall" ? enter(tail, own, resultOrTailCall) : resultOrTailCall(tail, own);
      });
    },
  },
  PartialApplication: {
    evaluate: ({ callee, args }, frame) =>
      applyPartially(
        expect(itemOf(callee, frame), isCallable),
        args.map((argument) => argument && sequenceOf(argument, frame)),
      ),
  },
  MapConstructor: {
    evaluate: ({ entries }, frame) =>
      createMap(
        entries.map(({ key }) => expect(itemOf(key, frame), isAtomic)),
        entries.map(({ value }) => evaluate(value, frame)),
      ),
  },
  ArrayConstructor: {
    evaluate: ({ isCurly, operands }, frame) =>
      isCurly
        ? arrayOfItems(sequenceOf(operands[0], frame))
        : createArray(operands.map((operand) => evaluate(operand, frame))),
  },
  Lookup: {
    iterate: ({ source, key }, frame, sink) =>
      iterate(source, frame, (container) =>
        iterate(key, frame, (name) => drain(lookupItem(container, expect(name, isAtomic)), sink)),
      ),
  },
  LookupAll: {
    iterate: ({ source }, frame, sink) => iterate(source, frame, (container) => drain(lookupAll(container), sink)),
  },
};
