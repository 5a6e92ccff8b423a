import { constantOf } from "../../../expression/constants.js";
import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import type { Code } from "../../core/code.js";
import type { Consumer } from "../../core/consumer.js";
import { isMany, optional, single, stored } from "../../core/evaluate.js";
import { boxed, empty, item, orElse } from "../../core/value.js";
import { array, type Js } from "../../js/builders.js";

/** A map's value or an array's member: one item need not be in a sequence. */
function memberOf(code: Code, expression: Expression): Js {
  return isMany(expression)
    ? stored(code, expression)
    : orElse(code, optional(code, expression), (value) => boxed(code, value));
}

/** The same as the runtime keeps it. */
function compactOf(code: Code, expression: Expression): Js {
  if (isMany(expression)) return code.call("compactSequence", stored(code, expression));
  return orElse(code, optional(code, expression), (value) => boxed(code, value), empty(code));
}

/** Up to this size, a scan for each lookup costs less than a hash table for each map. */
const LARGEST_RECORD = 32;

export function pushMapConstructor(
  code: Code,
  { entries, span }: ExpressionOf<"MapConstructor">,
  consumer: Consumer,
): void {
  const constants = entries.map(({ key }) => constantOf(key));
  const areDistinct = constants.every((key) => typeof key === "string") && new Set(constants).size === entries.length;
  if (entries.length === 1 || (areDistinct && entries.length <= LARGEST_RECORD)) {
    const names = areDistinct ? code.unit.data(constants, "KEYS") : array([boxed(code, single(code, entries[0].key))]);
    const record = code.call("createRecord", names, array(entries.map(({ value }) => compactOf(code, value))));
    consumer.accept(item(code.constant(consumer.name ?? "map", record)));
    return;
  }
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
