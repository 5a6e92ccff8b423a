import { atomizeSequence } from "../items/atomize.js";
import { callItem, createFunction, createSteppingFunction, signatureOf, tailCallItem } from "../items/function.js";
import { type FunctionItem, type Item, isCallable } from "../items/item.js";
import { type Sequence, toArray } from "../items/sequence.js";
import { settle, TailCall } from "../items/tail-call.js";
import { checkSequence } from "./check.js";
import { convertAtomic } from "./convert-atomic.js";
import { matchesType } from "./match.js";
import type { FunctionSignature, SequenceType } from "./sequence-type.js";
import { acceptsAnything, isSameSequenceType, isSubtype } from "./subtype.js";
import { failType } from "./type-error.js";

/** The function conversion rules: XQuery 3.1 §3.1.5.2. */
export function convertSequence(sequence: Sequence, required: SequenceType, role: string): Sequence {
  const { item } = required;
  let converted = sequence;
  if (item.kind === "atomic") {
    if (matchesType(sequence, required)) return sequence;
    converted = atomizeSequence(sequence).map((value) => convertAtomic(value, item.name, true));
  } else if (item.kind === "function" && item.signature !== undefined && !item.updating) {
    const { signature } = item;
    converted = toArray(sequence).map((each) => coerceFunction(each, signature));
  }
  return checkSequence(converted, required, "XPTY0004", role);
}

/** Function coercion: XQuery 3.1 §3.1.5.3. */
export function coerceFunction(item: Item, signature: FunctionSignature): FunctionItem {
  const { parameters, result } = signature;
  if (!isCallable(item) || signatureOf(item).parameters.length !== parameters.length) {
    const required: SequenceType = { item: { kind: "function", signature }, occurrence: "" };
    return failType("XPTY0004", `a function item with ${parameters.length} parameter(s)`, required, item);
  }
  const name = item.kind === "function" ? item.name : undefined;
  if (item.kind === "function") {
    if (item.signature === signature) return item;
    // A function that is passed down a recursion must not gain a wrapper at each level.
    if (convertsAlike(item.signature, signature))
      return { kind: "function", name, signature, invoke: item.invoke, step: item.step };
  }
  const convertArguments = (args: readonly Sequence[]): Sequence[] =>
    args.map((argument, index) => convertSequence(argument, parameters[index], "an argument of a function item"));
  if (item.kind === "function" && item.step !== undefined) {
    return createSteppingFunction(name, signature, (...args) =>
      convertOutcome(tailCallItem(item, convertArguments(args)), result),
    );
  }
  return createFunction(name, signature, (...args) => convertResult(callItem(item, convertArguments(args)), result));
}

function convertResult(sequence: Sequence, required: SequenceType): Sequence {
  return convertSequence(sequence, required, "the result of a function item");
}

type Outcome = Sequence | TailCall<Sequence>;

/** A tail call whose result is still to be converted. */
class ConvertedCall extends TailCall<Sequence> {
  constructor(
    call: TailCall<Sequence>,
    readonly required: SequenceType,
  ) {
    super(() => convertOutcome(call.next(), required));
  }
}

/** Converting twice to one type is converting once, so a recursion through a coerced function uses no stack. */
function convertOutcome(outcome: Outcome, required: SequenceType): Outcome {
  if (acceptsAnything(required)) return outcome;
  if (!(outcome instanceof TailCall)) return convertResult(outcome, required);
  if (!(outcome instanceof ConvertedCall)) return new ConvertedCall(outcome, required);
  return isSameSequenceType(outcome.required, required) ? outcome : convertResult(settle(outcome), required);
}

/** Whether a function with its `own` signature already does every conversion that `required` asks for. */
function convertsAlike(own: FunctionSignature, required: FunctionSignature): boolean {
  const keepsResult =
    required.result.item.kind === "function"
      ? isSameSequenceType(own.result, required.result)
      : isSubtype(own.result, required.result);
  return (
    keepsResult &&
    required.parameters.every(
      (parameter, index) => acceptsAnything(parameter) || isSameSequenceType(parameter, own.parameters[index]),
    )
  );
}
