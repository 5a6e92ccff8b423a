import { digitsOf } from "../../../../runtime/arithmetic/scaled.js";
import { scaleOf } from "../../../../runtime/atomic/decimal.js";
import { isDecimalValue, isNumeric } from "../../../../runtime/atomic/numeric.js";
import { constantOf } from "../../../expression/constants.js";
import type { Expression } from "../../../expression/expression.js";
import { isAtomicOf } from "../../../expression/lattice/index.js";
import { sizeOf } from "../../../expression/properties/properties.js";
import type { Code } from "../../core/code.js";
import type { Consumer } from "../../core/consumer.js";
import { withValue } from "../../core/evaluate.js";
import { DECIMAL_SUM } from "../../core/runtime-objects.js";
import { atomicTypeOf, item, type Value } from "../../core/value.js";
import { binary, type Js, literal, negate, not } from "../../js/builders.js";
import { js } from "../../js/template.js";

// A formula of decimals runs on bare digits and scales (see runtime/arithmetic/scaled.ts), and boxes only its result.

interface Scaled {
  readonly digits: Js;
  readonly scale: Js;
  /** The same value by the general calculators, for where `digits` is NaN. */
  readonly general: Js;
}

/** One operation of a formula. */
interface Step {
  readonly operands: readonly Expression[];
  emit(code: Code, operands: readonly Scaled[]): Scaled;
}

/** Keeps the general form of a formula from nesting deeply. */
const LARGEST_FORMULA = 200;
/** A constant divisor must divide ten to this power. */
const MOST_SHIFT = 6;

function numberIn(code: Js): number | undefined {
  return code.type === "Literal" && typeof code.value === "number" ? code.value : undefined;
}

function integerConstant(expression: Expression): number | undefined {
  const value = constantOf(expression);
  return typeof value === "number" ? value : undefined;
}

function product(code: Code, left: Scaled, right: Omit<Scaled, "general">, general: Js): Scaled {
  const digits =
    numberIn(right.digits) === 1 ? left.digits : code.call("safeDigits", js`${left.digits} * ${right.digits}`);
  const scales = [left.scale, right.scale].filter((scale) => numberIn(scale) !== 0);
  const scale = scales.length === 2 ? binary(scales[0], "+", scales[1]) : (scales[0] ?? literal(0));
  return { digits: code.stable("digits", digits), scale: code.stable("scale", scale), general };
}

function sum(code: Code, left: Scaled, right: Omit<Scaled, "general">, general: Js): Scaled {
  const digits = code.constant("digits", code.call("addDigits", left.digits, left.scale, right.digits, right.scale));
  return { digits, scale: code.constant("scale", js`Math.max(${left.scale}, ${right.scale})`), general };
}

/** Dividing by 100, 8 or 25 is multiplying and moving the point. */
function quotientStep(dividend: Expression, divisor: number | undefined): Step | undefined {
  if (divisor === undefined || divisor <= 0 || 10 ** MOST_SHIFT % divisor !== 0) return undefined;
  let shift = 0;
  while (10 ** shift % divisor !== 0) shift++;
  const reciprocal = { digits: literal(10 ** shift / divisor), scale: literal(shift) };
  return {
    operands: [dividend],
    emit: (code, [left]) =>
      product(code, left, reciprocal, code.call("divideDecimals", left.general, literal(divisor))),
  };
}

function roundingStep([operand, precision]: readonly Expression[], mode: "halfUp" | "halfEven"): Step | undefined {
  const places = integerConstant(precision);
  if (places === undefined || places < 0 || atomicTypeOf(operand.type) !== "decimal") return undefined;
  // `pushRoundedQuotient` does better for any other quotient.
  if (operand.kind === "Arithmetic" && stepOf(operand) === undefined) return undefined;
  const helper = mode === "halfUp" ? "roundDecimal" : "roundDecimalToEven";
  return {
    operands: [operand],
    emit: (code, [{ digits, scale, general }]) => ({
      digits: code.constant("digits", code.call("roundDigits", digits, js`${scale} - ${places}`, literal(mode))),
      scale: code.constant("scale", js`Math.min(${scale}, ${places})`),
      general: code.call(helper, general, literal(places)),
    }),
  };
}

function stepOf(expression: Expression): Step | undefined {
  if (expression.kind === "BuiltInCall") {
    const { rounding } = expression.callee;
    return rounding && roundingStep(expression.args, rounding);
  }
  if (expression.kind !== "Arithmetic") return undefined;
  const { helper } = expression.calculator;
  if (helper === "divideDecimals") return quotientStep(expression.left, integerConstant(expression.right));
  if (helper !== "addDecimals" && helper !== "subtractDecimals" && helper !== "multiplyDecimals") return undefined;
  const emit = (code: Code, [left, right]: readonly Scaled[]): Scaled => {
    const general = code.call(helper, left.general, right.general);
    if (helper === "multiplyDecimals") return product(code, left, right, general);
    return sum(code, left, helper === "addDecimals" ? right : { ...right, digits: negate(right.digits) }, general);
  };
  return { operands: [expression.left, expression.right], emit };
}

function scaledOperand(code: Code, operand: Expression, value: Value): Scaled {
  const general = code.stable("operand", value.code);
  const constant = constantOf(operand);
  if (constant !== undefined && isNumeric(constant) && isDecimalValue(constant)) {
    return { digits: literal(digitsOf(constant)), scale: literal(scaleOf(constant)), general };
  }
  const digits = operand.type.bounds ? general : code.constant("digits", code.call("digitsOf", general));
  const scale = isAtomicOf(operand.type, "integer")
    ? literal(0)
    : code.constant("scale", code.call("scaleOf", general));
  return { digits, scale, general };
}

/** Runs `use` on a formula's result, if every operand has a value. `weight` is as a consumer's. */
function withScaled(code: Code, expression: Expression, weight: number, use: (result: Scaled) => void): void {
  const step = stepOf(expression);
  if (step === undefined) {
    withValue(code, expression, weight, (value) => use(scaledOperand(code, expression, value)));
    return;
  }
  const next = (known: readonly Scaled[]): void => {
    if (known.length === step.operands.length) use(step.emit(code, known));
    else withScaled(code, step.operands[known.length], weight, (operand) => next([...known, operand]));
  };
  next([]);
}

/** The last step of a formula whose result is certain to be no integer. */
function lastStepOf(expression: Expression): Step | undefined {
  const isDecimal = expression.type.exact && atomicTypeOf(expression.type) === "decimal";
  return isDecimal && sizeOf(expression) <= LARGEST_FORMULA ? stepOf(expression) : undefined;
}

/** Declines a single operation, which gains nothing. */
export function pushDecimalFormula(code: Code, expression: Expression, consumer: Consumer): boolean {
  if (!lastStepOf(expression)?.operands.some(stepOf)) return false;
  withScaled(code, expression, consumer.weight + sizeOf(expression), ({ digits, scale, general }) => {
    const result = js`Number.isNaN(${digits}) ? ${general} : ${code.call("decimal", digits, scale)}`;
    consumer.accept(item(code.attempt(expression.span, consumer.name ?? "result", result)));
  });
  return true;
}

/** A consumer that adds decimals, none of them an integer, to what `createDecimalSum` gives. */
export function addingDecimals(code: Code, total: Js): Consumer {
  const add = (value: Js): void => code.run(DECIMAL_SUM.call(total, "add", value));
  const take = (term: Expression): boolean => {
    if (lastStepOf(term) === undefined) return false;
    withScaled(code, term, sizeOf(term), ({ digits, scale, general }) =>
      code.when(not(DECIMAL_SUM.call(total, "addScaled", digits, scale)), () => add(general)),
    );
    return true;
  };
  return { accept: (value) => add(value.code), take, weight: 0 };
}
