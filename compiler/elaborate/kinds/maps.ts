import type { Expression, ExpressionOf } from "../../expression/expression.js";
import type { Code } from "../core/code.js";
import type { Consumer } from "../core/consumer.js";
import { isMany, optional, single, stored } from "../core/evaluate.js";
import { boxed, item, orElse } from "../core/value.js";
import { array, type Js } from "../js/builders.js";

/** A map's value or an array's member: one item need not be in a sequence. */
function memberOf(code: Code, expression: Expression): Js {
  return isMany(expression)
    ? stored(code, expression)
    : orElse(code, optional(code, expression), (value) => boxed(code, value));
}

export function pushMapConstructor(
  code: Code,
  { entries, span }: ExpressionOf<"MapConstructor">,
  consumer: Consumer,
): void {
  const keys: Js[] = [];
  const values: Js[] = [];
  for (const { key, value } of entries) {
    keys.push(boxed(code, single(code, key)));
    values.push(memberOf(code, value));
  }
  consumer.accept(item(code.attempt(span, consumer.name ?? "map", code.call("createMap", array(keys), array(values)))));
}

export function pushArrayConstructor(
  code: Code,
  { isCurly, operands }: ExpressionOf<"ArrayConstructor">,
  consumer: Consumer,
): void {
  const created = isCurly
    ? code.call("arrayOfItems", stored(code, operands[0]))
    : code.call("createArray", array(operands.map((operand) => memberOf(code, operand))));
  consumer.accept(item(code.constant(consumer.name ?? "array", created)));
}
