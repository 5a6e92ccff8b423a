import type { ExpressionOf } from "../../../expression/expression.js";
import { sizeOf } from "../../../expression/properties/properties.js";
import type { Code } from "../../core/code.js";
import type { Consumer } from "../../core/consumer.js";
import { anyItem, bind, condition, search } from "../../core/evaluate.js";
import { item, one, type Value } from "../../core/value.js";
import { type Js, literal, not } from "../../js/builders.js";

/** A longer chain is written flat, so that neither the printer nor the engine's parser recurses along it. */
const LONGEST_CHAIN = 8;

export function pushLogical(code: Code, { operator, operands }: ExpressionOf<"Logical">, consumer: Consumer): void {
  const isAnd = operator === "and";
  const negatedIfAnd = (test: Js): Js => (isAnd ? not(test) : test);
  if (operands.length > LONGEST_CHAIN) {
    const isDecided = search(code, (found) => {
      for (const operand of operands) code.when(negatedIfAnd(condition(code, operand)), found);
    });
    consumer.accept(item(negatedIfAnd(isDecided)));
    return;
  }
  const result = operands.reduce(
    (left: Js, operand) => code.shortCircuit(left, isAnd ? "&&" : "||", () => condition(code, operand)),
    literal(isAnd),
  );
  consumer.accept(item(result));
}

export function pushQuantified(code: Code, quantified: ExpressionOf<"Quantified">, consumer: Consumer): void {
  const { variable, source } = quantified;
  const negatedIfEvery = (test: Js): Js => (quantified.quantifier === "every" ? not(test) : test);
  const decides = (value: Value): Js => {
    bind(code, variable, one(value));
    return negatedIfEvery(condition(code, quantified.condition));
  };
  consumer.accept(item(negatedIfEvery(anyItem(code, source, sizeOf(quantified.condition), decides, variable.name))));
}
