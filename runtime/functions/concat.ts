import type { Integer } from "../atomic/integer.js";
import { QName } from "../atomic/qname.js";
import { stringValueOf } from "../items/atomize.js";
import { createFunction } from "../items/function.js";
import type { FunctionItem } from "../items/item.js";
import { firstItem, type Sequence } from "../items/sequence.js";
import { checkSequenceLength, checkStringLength } from "../limits/limits.js";
import { FUNCTION_NAMESPACE } from "../text/namespaces.js";
import { convertSequence } from "../types/convert.js";
import type { SequenceType } from "../types/sequence-type.js";

const PARAMETER: SequenceType = { item: { kind: "atomic", name: "anyAtomicType" }, occurrence: "?" };
const RESULT: SequenceType = { item: { kind: "atomic", name: "string" }, occurrence: "" };

/** `concat#arity`, or `undefined` if there is none. Only `concat` has no end of arities. */
export function concatItem(arity: Integer): FunctionItem | undefined {
  if (arity < 2) return undefined;
  checkSequenceLength(Number(arity));
  const parameters: SequenceType[] = new Array(Number(arity)).fill(PARAMETER);
  return createFunction(new QName(FUNCTION_NAMESPACE, "concat", "fn"), { parameters, result: RESULT }, concatenate);
}

function concatenate(...args: Sequence[]): Sequence {
  let text = "";
  for (const argument of args) {
    const value = firstItem(convertSequence(argument, PARAMETER, "an argument of concat()"));
    if (value !== undefined) text += stringValueOf(value);
    checkStringLength(text.length);
  }
  return [text];
}
