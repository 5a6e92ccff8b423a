import type { ExpressionOf } from "../../../expression/expression.js";
import { CONTEXT, type Code } from "../../core/code.js";
import { atomicConstant, sequenceConstant } from "../../core/constants.js";
import { type Consumer, offer } from "../../core/consumer.js";
import { item } from "../../core/value.js";
import { literal } from "../../js/builders.js";

export function pushLiteral(code: Code, { values }: ExpressionOf<"Literal">, consumer: Consumer): void {
  if (values.length === 1) consumer.accept(atomicConstant(code.unit, values[0]));
  if (values.length > 1)
    offer(code, { count: "many", code: sequenceConstant(code.unit, values), isArray: true }, consumer);
}

export function pushVariable(code: Code, { variable }: ExpressionOf<"Variable">, consumer: Consumer): void {
  const binding = code.bindings.get(variable);
  if (binding === undefined) throw new TypeError(`the variable ${variable.name} is used outside its scope`);
  offer(code, binding.use(), consumer);
}

export function pushInput(code: Code, { span }: ExpressionOf<"Input">, consumer: Consumer): void {
  consumer.accept(item(code.attempt(span, consumer.name ?? "item", code.call("inputItem", CONTEXT))));
}

export function pushFailure(code: Code, failure: ExpressionOf<"Failure">): void {
  code.mark(failure.span);
  code.run(code.call("fail", literal(failure.code), literal(failure.message)));
}
