import type { ExpressionOf } from "../../../expression/expression.js";
import { sizeOf } from "../../../expression/properties/properties.js";
import type { Code } from "../../core/code.js";
import { type Consumer, offer } from "../../core/consumer.js";
import { bind, packed, push, unpacked } from "../../core/evaluate.js";
import { one, type Value } from "../../core/value.js";

export function pushFold(code: Code, fold: ExpressionOf<"Fold">, consumer: Consumer): void {
  const { source, zero, accumulator, variable, step, type } = fold;
  const result = code.variable(consumer.name ?? "folded", packed(code, zero, type));
  const accept = (value: Value): void => {
    bind(code, variable, one(value));
    // A closure must keep the value of its own turn of the loop.
    bind(code, accumulator, unpacked(code.constant(accumulator.name, result), type));
    code.assign(result, packed(code, step, type));
  };
  push(code, source, { accept, weight: sizeOf(step), name: variable.name });
  offer(code, unpacked(result, type), consumer);
}
