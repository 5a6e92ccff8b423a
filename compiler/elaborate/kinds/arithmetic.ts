import type { BinaryOperator } from "estree";
import type { ArithmeticOperator } from "../../expression/calculators.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { CONTEXT, type Code } from "../code.js";
import { type Consumer, sizeOf } from "../consumer.js";
import { withValue } from "../evaluate.js";
import { binary, type Js, negate } from "../js/builders.js";
import { js } from "../js/template.js";
import { atomicTypeOf, bare, boxed, fromBare, isOfAtomicType, item, type Value } from "../value.js";

type Arithmetic = ExpressionOf<"Arithmetic">;

const OPERATORS: Partial<Record<ArithmeticOperator, BinaryOperator>> = {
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
  const { calculator } = arithmetic;
  withOperands(code, arithmetic, consumer, (first, second) => {
    const left = bare(code, first, arithmetic.left.type, calculator.left);
    const right = bare(code, second, arithmetic.right.type, calculator.right);
    const result = inline(arithmetic, left, right) ?? calculate(code, arithmetic, left, right, consumer.name);
    consumer.accept(fromBare(result, { kind: "atomic", name: calculator.result }));
  });
}

function calculate(code: Code, arithmetic: Arithmetic, left: Js, right: Js, hint = "result"): Js {
  const { calculator } = arithmetic;
  const result = code.call(calculator.helper, left, right, ...(calculator.needsContext ? [CONTEXT] : []));
  return canFail(arithmetic) ? code.attempt(arithmetic.span, hint, result) : result;
}

function canFail({ calculator, operator, right }: Arithmetic): boolean {
  if (calculator.left !== "integer") return !(calculator.left === "float" && operator !== "idiv");
  if (operator === "+" || operator === "-") return false;
  return operator === "*" || !isNeverZero(right);
}

function isNeverZero({ type: { bounds } }: Expression): boolean {
  return bounds !== undefined && (bounds.min > 0 || bounds.max < 0);
}

/** JavaScript's own operator, where the types and bounds prove that it gives the calculator's result. */
function inline(arithmetic: Arithmetic, left: Js, right: Js): Js | undefined {
  const { calculator, operator } = arithmetic;
  const symbol = OPERATORS[operator];
  if (calculator.left === "double" && calculator.right === "double") return symbol && binary(left, symbol, right);
  const leftBounds = arithmetic.left.type.bounds;
  const rightBounds = arithmetic.right.type.bounds;
  if (calculator.result !== "integer" || !leftBounds || !rightBounds || !arithmetic.type.bounds) return undefined;
  const isNatural = leftBounds.min >= 0 && rightBounds.min >= 0;
  // Adding zero turns -0 into 0.
  const withoutNegativeZero = (result: Js): Js => (isNatural ? result : js`${result} + 0`);
  if (operator === "+" || operator === "-") return binary(left, operator, right);
  if (operator === "*") return withoutNegativeZero(binary(left, "*", right));
  if (!isNeverZero(arithmetic.right)) return undefined;
  return withoutNegativeZero(operator === "mod" ? js`${left} % ${right}` : js`Math.trunc(${left} / ${right})`);
}

export function pushUnary(code: Code, { operator, operand }: ExpressionOf<"Unary">, consumer: Consumer): void {
  const { type } = operand;
  const name = atomicTypeOf(type);
  withValue(code, operand, consumer.weight + 1, (value) => {
    if (name === "double" || name === "float") {
      const number = bare(code, value, type, name);
      consumer.accept({ form: name, code: operator === "-" ? negate(number) : number });
    } else if (isOfAtomicType(type, "integer")) {
      const integer = bare(code, value, type, "integer");
      consumer.accept(item(operator === "-" ? code.call("negateInteger", integer) : integer));
    } else {
      consumer.accept(item(code.call(operator === "-" ? "negateNumeric" : "plusNumeric", boxed(code, value))));
    }
  });
}
