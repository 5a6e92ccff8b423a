import type { BinaryOperator } from "estree";
import { derivesFrom } from "../../../../runtime/atomic/type-names.js";
import type { ArithmeticOperator } from "../../../expression/calculators.js";
import { constantOf } from "../../../expression/constants.js";
import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import { isAtomicOf } from "../../../expression/lattice/index.js";
import { sizeOf } from "../../../expression/properties/properties.js";
import { CONTEXT, type Code } from "../../core/code.js";
import type { Consumer } from "../../core/consumer.js";
import { withValue } from "../../core/evaluate.js";
import { atomicTypeOf, bare, boxed, fromBare, item, stableValue, type Value } from "../../core/value.js";
import { binary, type Js, literal, negate, TRUE } from "../../js/builders.js";
import { pushDecimalFormula } from "./decimals.js";
import { nativeOperation, nativeOr } from "./integers.js";

type Arithmetic = ExpressionOf<"Arithmetic">;

const DOUBLE_OPERATORS: Partial<Record<ArithmeticOperator, BinaryOperator>> = {
  "+": "+",
  "-": "-",
  "*": "*",
  div: "/",
  mod: "%",
};

/** Runs `use` if both operands, each of at most one item, have one. */
export function withOperands(
  code: Code,
  { left, right }: { readonly left: Expression; readonly right: Expression },
  consumer: Consumer,
  use: (left: Value, right: Value) => void,
): void {
  const weight = consumer.weight + 1;
  withValue(code, left, weight + sizeOf(right), (first) =>
    withValue(code, right, weight, (second) => use(first, second)),
  );
}

export function pushArithmetic(code: Code, arithmetic: Arithmetic, consumer: Consumer): void {
  if (pushDecimalFormula(code, arithmetic, consumer)) return;
  withOperands(code, arithmetic, consumer, (left, right) => {
    const result = calculate(code, arithmetic, left, right, consumer.name ?? "result");
    consumer.accept(fromBare(result, { kind: "atomic", name: arithmetic.calculator.result }));
  });
}

/** With more places than this, rounding a quotient in one step saves nothing. */
const MOST_PLACES = 12;

/** Rounds `A div B` without first working out all the places of the quotient. */
export function pushRoundedQuotient(
  code: Code,
  { args: [quotient, precision] }: ExpressionOf<"BuiltInCall">,
  consumer: Consumer,
  mode: "halfUp" | "halfEven",
): boolean {
  if (quotient.kind !== "Arithmetic" || quotient.calculator.helper !== "divideDecimals") return false;
  const places = constantOf(precision);
  if (typeof places !== "number" || places < 0 || places > MOST_PLACES) return false;
  withOperands(code, quotient, consumer, (left, right) => {
    const rounded = code.call("roundQuotient", boxed(code, left), boxed(code, right), literal(places), literal(mode));
    consumer.accept(item(code.attempt(quotient.span, consumer.name ?? "rounded", rounded)));
  });
  return true;
}

export function mayBeInteger({ type }: Expression): boolean {
  const name = atomicTypeOf(type);
  return name === "integer" || (!type.exact && derivesFrom("integer", name));
}

function calculate(code: Code, arithmetic: Arithmetic, first: Value, second: Value, hint: string): Js {
  const { calculator, operator, left, right, span } = arithmetic;
  const leftOf = (value: Value): Js => bare(code, value, left.type, calculator.left);
  const rightOf = (value: Value): Js => bare(code, value, right.type, calculator.right);
  const byHelper = (a: Value, b: Value): Js =>
    code.call(calculator.helper, leftOf(a), rightOf(b), ...(calculator.needsContext ? [CONTEXT] : []));
  const symbol = DOUBLE_OPERATORS[operator];
  if (calculator.left === "double" && calculator.right === "double" && symbol)
    return binary(leftOf(first), symbol, rightOf(second));
  const areItems = first.form === "item" && second.form === "item";
  if (operator === "div" || !areItems || !mayBeInteger(left) || !mayBeInteger(right))
    return code.attempt(span, hint, byHelper(first, second));

  const isBounded =
    left.type.bounds && right.type.bounds && arithmetic.type.bounds && operator !== "idiv" && operator !== "mod";
  const neverFails = calculator.left === "integer" && (operator === "+" || operator === "-");
  if (code.unit.isLarge && calculator.left === "integer" && !(left.type.bounds && right.type.bounds)) {
    return neverFails ? byHelper(first, second) : code.attempt(span, hint, byHelper(first, second));
  }
  const [a, b] = isBounded ? [first, second] : [stableValue(code, first, "left"), stableValue(code, second, "right")];
  const native = nativeOperation(
    { code: a.code, bounds: left.type.bounds },
    operator,
    { code: b.code, bounds: right.type.bounds },
    arithmetic.type.bounds,
  );
  if (native.applies === TRUE) return native.result;
  return code.constant(
    hint,
    nativeOr(native, () => (neverFails ? byHelper(a, b) : code.placed(span, byHelper(a, b)))),
  );
}

export function pushUnary(code: Code, { operator, operand }: ExpressionOf<"Unary">, consumer: Consumer): void {
  const { type } = operand;
  const name = atomicTypeOf(type);
  withValue(code, operand, consumer.weight + 1, (value) => {
    if (name === "double" || name === "float") {
      const number = bare(code, value, type, name);
      consumer.accept({ form: name, code: operator === "-" ? negate(number) : number });
    } else if (isAtomicOf(type, "integer")) {
      const integer = bare(code, value, type, "integer");
      consumer.accept(item(operator === "-" ? code.call("negateInteger", integer) : integer));
    } else {
      consumer.accept(item(code.call(operator === "-" ? "negateNumeric" : "plusNumeric", boxed(code, value))));
    }
  });
}
