import { constantOf } from "../../../expression/constants.js";
import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import { isStored } from "../../../expression/properties/storage.js";
import type { Code } from "../../core/code.js";
import { type Consumer, offer } from "../../core/consumer.js";
import { holdMany, push } from "../../core/evaluate.js";
import { DECIMAL_SUM } from "../../core/runtime-objects.js";
import { atomicTypeOf, bare, boxed, item, one, type Single, treeCall, type Value } from "../../core/value.js";
import { type Js, literal, UNDEFINED } from "../../js/builders.js";
import { js } from "../../js/template.js";
import { askIndex } from "../flwor/joins.js";
import { addingDecimals } from "./decimals.js";
import { plus } from "./integers.js";

type Call = ExpressionOf<"BuiltInCall">;

/** `count`, `sum` and their kin, in steps. The state is kept in cells: variables, or a group's places in columns. */
export interface Aggregate {
  readonly state: readonly (readonly [hint: string, start: () => Js])[];
  /** The consumer of the first argument's items. */
  adding(cells: readonly Js[]): Consumer;
  result(cells: readonly Js[]): Single;
}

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

function set(code: Code, cell: Js, value: Js): void {
  code.run(js`${cell} = ${value}`);
}

function doing(accept: (value: Value) => void): Consumer {
  return { accept, weight: 0 };
}

function sumOf(code: Code, { args: [operand, zero], span }: Call): Aggregate | undefined {
  const { type } = operand;
  if (constantOf(zero) !== 0) return undefined;
  if (atomicTypeOf(type) === "integer" && type.exact) {
    const add = (sum: Js, value: Value): Js =>
      plus(code, sum, { code: code.stable("term", value.code), bounds: type.bounds });
    return {
      state: [["sum", () => literal(0)]],
      adding: ([sum]) => doing((value) => set(code, sum, add(sum, value))),
      result: ([sum]) => one(item(sum)),
    };
  }
  if (atomicTypeOf(type) === "decimal" && type.exact) {
    return {
      state: [["sum", () => code.call("createDecimalSum")]],
      adding: ([sum]) => addingDecimals(code, sum),
      result: ([sum]) => one(item(code.constant("total", DECIMAL_SUM.call(sum, "total")))),
    };
  }
  if (isDoubleOrUntyped(operand)) return doubleSum(code, operand);
  const add = (sum: Js, value: Value): Js => code.attempt(span, "next", code.call("addToSum", sum, boxed(code, value)));
  return {
    state: [["sum", () => UNDEFINED]],
    adding: ([sum]) => doing((value) => set(code, sum, add(sum, value))),
    result: ([sum]) => one(item(js`${sum} ?? 0`)),
  };
}

/** The sum of no values is the integer 0. Starting from -0 keeps the sign of a sum of negative zeros. */
function doubleSum(code: Code, operand: Expression): Aggregate {
  return {
    state: [
      ["sum", () => literal(-0)],
      ["count", () => literal(0)],
    ],
    adding: ([sum, count]) =>
      doing((value) => {
        set(code, sum, js`${sum} + ${doubleOf(code, value, operand)}`);
        code.run(js`${count}++`);
      }),
    result: ([sum, count]) => one(item(js`${count} === 0 ? 0 : ${code.call("boxDouble", sum)}`)),
  };
}

function averageOf(code: Code, { args: [operand] }: Call): Aggregate | undefined {
  if (!isDoubleOrUntyped(operand)) return undefined;
  return {
    ...doubleSum(code, operand),
    result: ([sum, count]) => ({
      count: "optional",
      value: { form: "double", code: js`${count} > 0 ? ${sum} / ${count} : undefined` },
    }),
  };
}

function extremeOf(code: Code, { args: [operand, collation] }: Call, extreme: "min" | "max"): Aggregate | undefined {
  const isInteger = atomicTypeOf(operand.type) === "integer" && operand.type.exact === true;
  if (collation.kind !== "Literal" || (!isInteger && !isDoubleOrUntyped(operand))) return undefined;
  const challenge = (best: Js, value: Value): void => {
    const next = code.stable("next", isInteger ? value.code : doubleOf(code, value, operand));
    const isBetter = extreme === "min" ? js`${next} < ${best}` : js`${next} > ${best}`;
    // NaN wins, and then stays, since nothing is better than it.
    const wins = isInteger ? isBetter : js`${isBetter} || Number.isNaN(${next})`;
    code.when(js`${best} === undefined || ${wins}`, () => set(code, best, next));
  };
  return {
    state: [[extreme, () => UNDEFINED]],
    adding: ([best]) => doing((value) => challenge(best, value)),
    result: ([best]) => ({ count: "optional", value: { form: isInteger ? "item" : "double", code: best } }),
  };
}

function countOf(code: Code): Aggregate {
  return {
    state: [["count", () => literal(0)]],
    adding: ([count]) => ({
      accept: () => code.run(js`${count}++`),
      acceptMany: (held) => code.run(js`${count} += ${held.code}.length`),
      afterLocalFunction: () => undefined,
      take(part: Expression): boolean {
        const isCounted = part.kind === "JoinProbe" || part.kind === "Range";
        if (isCounted) code.run(js`${count} += ${knownCount(code, part)}`);
        return isCounted;
      },
      weight: 0,
    }),
    result: ([count]) => one(item(count)),
  };
}

/** The length of what is stored or indexed. */
function knownCount(code: Code, operand: Expression): Js {
  return operand.kind === "JoinProbe" ? askIndex(code, operand, "count") : js`${holdMany(code, operand).code}.length`;
}

/** `undefined` for any other call, and where the types do not prove the steps equal to the helper. Emits nothing. */
export function aggregateOf(code: Code, call: Call): Aggregate | undefined {
  const { aggregate } = call.callee;
  if (aggregate === "count") return countOf(code);
  if (aggregate === "sum") return sumOf(code, call);
  if (aggregate === "avg") return averageOf(code, call);
  return aggregate === "min" || aggregate === "max" ? extremeOf(code, call, aggregate) : undefined;
}

export function pushAggregate(code: Code, call: Call, consumer: Consumer): boolean {
  const [operand] = call.args;
  if (call.callee.aggregate === "count" && (operand.kind === "JoinProbe" || isStored(operand))) {
    consumer.accept(item(knownCount(code, operand)));
    return true;
  }
  const aggregate = aggregateOf(code, call);
  if (aggregate === undefined) return false;
  const cells = aggregate.state.map(([hint, start]) => code.variable(hint, start()));
  push(code, operand, aggregate.adding(cells));
  offer(code, aggregate.result(cells), consumer);
  return true;
}
