import { addIntegers } from "../../runtime/arithmetic/integers.js";
import { externalContextItem } from "../../runtime/boundary/context-item.js";
import { externalVariable, failUnsupplied } from "../../runtime/boundary/externals.js";
import { inputItem } from "../../runtime/boundary/from-host.js";
import { fail } from "../../runtime/errors/errors.js";
import type { Sequence } from "../../runtime/items/sequence.js";
import { concatSequences, rangeSequence } from "../../runtime/items/views.js";
import { tick } from "../../runtime/limits/clock.js";
import type { DynamicContext, RunState } from "../../runtime/run/context.js";
import { initializeGlobal } from "../../runtime/run/globals.js";
import { ANY_SEQUENCE } from "../../runtime/types/sequence-type.js";
import { globalName } from "../expression/declarations.js";
import type { GlobalVariable } from "../expression/module.js";
import { FEW_OPERANDS } from "../expression/properties/storage.js";
import { integerOf } from "./bare-values.js";
import { newFrame, Pending } from "./frame.js";
import { moveTo } from "./place.js";
import type { Rules } from "./rules.js";
import { collect, evaluate, iterate, sequenceOf } from "./walk.js";

/** Each global's index in the context, and its value once it has one. */
const GLOBALS: RunState<Map<GlobalVariable, { index: number; value?: Sequence }>> = { create: () => new Map() };

function computeGlobal(global: GlobalVariable, context: DynamicContext): Sequence {
  const outer = moveTo(global.span);
  const value = initialValue(global, context);
  moveTo(outer);
  return value;
}

function initialValue(global: GlobalVariable, context: DynamicContext): Sequence {
  if (global.isExternal) {
    const type = global.declaredType ?? ANY_SEQUENCE;
    const supplied = global.name ? externalVariable(context, global.name, type) : externalContextItem(context, type);
    if (supplied !== undefined) return supplied;
  }
  if (global.value === undefined) return failUnsupplied(context, globalName(global));
  return sequenceOf(global.value, newFrame(context, global.value));
}

function globalValue(global: GlobalVariable, context: DynamicContext): Sequence {
  const globals = context.state(GLOBALS);
  let entry = globals.get(global);
  if (entry === undefined) {
    entry = { index: globals.size };
    globals.set(global, entry);
  }
  if (global.isLifted) entry.value ??= computeGlobal(global, context);
  entry.value ??= initializeGlobal(
    context,
    entry.index,
    globalName(global),
    () => computeGlobal(global, context),
    global.circularityCode,
  );
  return entry.value;
}

export const primaryRules: Rules<"Literal" | "Sequence" | "Range" | "Variable" | "Global" | "Input" | "Failure"> = {
  Literal: { evaluate: ({ values }) => (values.length === 1 ? values[0] : values) },
  Sequence: {
    evaluate(sequence, frame) {
      const { operands } = sequence;
      if (operands.length === 0 || operands.length > FEW_OPERANDS) return collect(sequence, frame);
      return operands.map((operand) => sequenceOf(operand, frame)).reduce(concatSequences);
    },
    iterate: ({ operands }, frame, sink) => operands.some((operand) => iterate(operand, frame, sink)),
  },
  Range: {
    evaluate: ({ from, to }, frame) => rangeSequence(integerOf(from, frame), integerOf(to, frame)),
    iterate({ from, to }, frame, sink) {
      const first = integerOf(from, frame);
      const last = integerOf(to, frame);
      if (first === undefined || last === undefined) return false;
      for (let number = first; number <= last; number = addIntegers(number, 1)) {
        tick();
        if (sink(number)) return true;
      }
      return false;
    },
  },
  Variable: {
    evaluate({ variable }, frame) {
      const value = frame.get(variable);
      if (!(value instanceof Pending)) return value;
      const computed = evaluate(value.value, value.frame);
      value.frame.set(variable, computed);
      frame.set(variable, computed);
      return computed;
    },
  },
  Global: { evaluate: ({ global }, frame) => globalValue(global, frame.context) },
  Input: { evaluate: (_input, frame) => inputItem(frame.context) },
  Failure: { evaluate: ({ code, message }) => fail(code, message) },
};
