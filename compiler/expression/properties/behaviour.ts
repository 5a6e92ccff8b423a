import type { Expression, ExpressionOf } from "../expression.js";
import type { BuiltInCall } from "../shapes/functions.js";

/** What evaluating an expression may do besides giving a value, as a set of the bits below. */
export type Behaviour = number;

export const CAN_FAIL = 1;
/** It may call `fn:error`, so a query may evaluate it for that alone. */
export const RAISES = 2;
export const CREATES_NODES = 4;
/** It calls the host, or a function item that might. */
export const HAS_EFFECTS = 8;
/** What a call of unknown code may do. */
export const ANY_BEHAVIOUR = CAN_FAIL | RAISES | CREATES_NODES | HAS_EFFECTS;
/**
 * It sends a message, writes a document or adds an update. These keep their order, and are never dropped or repeated.
 * `orderEffects` sees to that, and follows calls itself; to later passes this is one more effect.
 */
export const ORDERED_EFFECT = 16 | HAS_EFFECTS;

export function builtInBehaviour(call: BuiltInCall): Behaviour {
  const { callee } = call;
  if (callee.hasOrderedEffect) return ANY_BEHAVIOUR | ORDERED_EFFECT;
  if (callee.result.item.kind === "none") return RAISES | CAN_FAIL;
  if (callee.hasEffects && mayCallUnknown(call)) return ANY_BEHAVIOUR;
  return (callee.createsNodes ? CREATES_NODES : 0) | (callee.neverFails ? 0 : CAN_FAIL);
}

/**
 * Whether it is handed a function that is not written in place, or options that might hold one. Loading a resource
 * is no effect, since it gives the same result throughout a run.
 */
function mayCallUnknown({ callee, args }: BuiltInCall): boolean {
  return args.some((argument, index) => {
    const { kind } = callee.parameters[index].type.item;
    if (kind === "map") return argument.kind !== "MapConstructor" || argument.entries.some(mayHoldFunction);
    return kind === "function" && writtenFunction(argument) === undefined;
  });
}

function mayHoldFunction({ value }: { readonly value: Expression }): boolean {
  return value.type.item.kind !== "atomic";
}

export function writtenFunction(argument: Expression): ExpressionOf<"InlineFunction"> | undefined {
  const operand = argument.kind === "Coerce" ? argument.operand : argument;
  return operand.kind === "InlineFunction" ? operand : undefined;
}
