import type { Expression, ExpressionOf } from "../../expression/expression.js";
import type { Code } from "../code.js";
import { type Consumer, offer } from "../consumer.js";
import { push } from "../evaluate.js";
import { plus } from "../integers.js";
import { type Js, literal } from "../js/builders.js";
import { js } from "../js/template.js";
import { atomicTypeOf, bare, boxed, item, treeCall, type Value } from "../value.js";
import { addingDecimals } from "./decimals.js";

type Call = ExpressionOf<"BuiltInCall">;

function isDoubleOrUntyped({ type }: Expression): boolean {
  return atomicTypeOf(type) === "double" || atomicTypeOf(type) === "untypedAtomic";
}

/** Aggregates take an untyped value as an xs:double. */
export function doubleOf(code: Code, value: Value, operand: Expression): Js {
  if (atomicTypeOf(operand.type) === "double") return bare(code, value, operand.type, "double");
  const parsed =
    value.form === "content"
      ? treeCall(value, "doubleValue")
      : code.call("parseDouble", bare(code, value, operand.type, "string"));
  return code.attempt(operand.span, "number", parsed);
}

function isZero(expression: Expression): boolean {
  return expression.kind === "Literal" && expression.values.length === 1 && expression.values[0] === 0;
}

export function pushSum(code: Code, call: Call, consumer: Consumer): boolean {
  const [operand, zero] = call.args;
  const { type } = operand;
  if (!isZero(zero)) return false;
  const fold = (start: Js | undefined, step: (total: Js, value: Value) => Js): Js => {
    const total = code.variable("sum", start);
    push(code, operand, { accept: (value) => code.assign(total, step(total, value)), weight: 0 });
    return total;
  };
  if (atomicTypeOf(type) === "integer" && type.exact) {
    const add = (total: Js, value: Value): Js =>
      plus(code, total, { code: code.stable("term", value.code), bounds: type.bounds });
    consumer.accept(item(fold(literal(0), add)));
  } else if (atomicTypeOf(type) === "decimal" && type.exact) {
    const total = code.constant("sum", code.call("createDecimalSum"));
    push(code, operand, addingDecimals(code, total));
    consumer.accept(item(code.constant("total", js`${total}.total()`)));
  } else if (isDoubleOrUntyped(operand)) {
    // The sum of no values is the integer 0. Starting from -0 keeps the sign of a sum of negative zeros.
    const isEmpty = code.variable("isEmpty", js`true`);
    const total = fold(literal(-0), (sum, value) => {
      code.assign(isEmpty, js`false`);
      return js`${sum} + ${doubleOf(code, value, operand)}`;
    });
    consumer.accept(item(js`${isEmpty} ? 0 : ${code.call("boxDouble", total)}`));
  } else {
    const total = fold(undefined, (sum, value) =>
      code.attempt(call.span, "next", code.call("addToSum", sum, boxed(code, value))),
    );
    consumer.accept(item(js`${total} ?? 0`));
  }
  return true;
}

export function pushAverage(code: Code, { args: [operand] }: Call, consumer: Consumer): boolean {
  if (!isDoubleOrUntyped(operand)) return false;
  const total = code.variable("sum", literal(-0));
  const count = code.variable("count", literal(0));
  const accept = (value: Value): void => {
    code.assign(total, js`${total} + ${doubleOf(code, value, operand)}`);
    code.run(js`${count}++`);
  };
  push(code, operand, { accept, weight: 0 });
  const average = js`${count} > 0 ? ${total} / ${count} : undefined`;
  offer(code, { count: "optional", value: { form: "double", code: average } }, consumer);
  return true;
}

export function pushExtreme(code: Code, call: Call, consumer: Consumer, extreme: "min" | "max"): boolean {
  const [operand, collation] = call.args;
  const isInteger = atomicTypeOf(operand.type) === "integer" && operand.type.exact === true;
  if (collation.kind !== "Literal" || (!isInteger && !isDoubleOrUntyped(operand))) return false;
  const best = code.variable(extreme);
  const accept = (value: Value): void => {
    const next = code.stable("next", isInteger ? value.code : doubleOf(code, value, operand));
    const isBetter = extreme === "min" ? js`${next} < ${best}` : js`${next} > ${best}`;
    // NaN wins, and then stays, since nothing is better than it.
    const wins = isInteger ? isBetter : js`${isBetter} || Number.isNaN(${next})`;
    code.when(js`${best} === undefined || ${wins}`, () => code.assign(best, next));
  };
  push(code, operand, { accept, weight: 0 });
  offer(code, { count: "optional", value: { form: isInteger ? "item" : "double", code: best } }, consumer);
  return true;
}
