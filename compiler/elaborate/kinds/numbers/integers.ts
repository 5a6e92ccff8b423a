import type { ArithmeticOperator } from "../../../expression/calculators.js";
import type { IntegerBounds } from "../../../expression/static-type.js";
import type { Code } from "../../core/code.js";
import { binary, type Js, logical, TRUE } from "../../js/builders.js";
import { js } from "../../js/template.js";

// JavaScript's operators give the integer calculators' results on safe integers, while the result is safe too. The
// test for that stands at each operation, not in a helper: the engine then learns each operation's own types, and
// one large number elsewhere in the process does not slow every loop.

/** An item that is free to use again, and may be an integer. */
export interface IntegerOperand {
  readonly code: Js;
  readonly bounds: IntegerBounds | undefined;
}

export interface NativeOperation {
  /** When `result` is right; `true` if the bounds prove it. */
  readonly applies: Js;
  readonly result: Js;
}

/** Whether these items are JavaScript numbers, and so safe integers. */
export function areSafeIntegers(...operands: IntegerOperand[]): Js {
  const tests = operands.map(({ code, bounds }) => (bounds ? TRUE : js`typeof ${code} === "number"`));
  return tests.reduce((all, test) => logical(all, "&&", test), TRUE);
}

export function nativeOperation(
  left: IntegerOperand,
  operator: Exclude<ArithmeticOperator, "div">,
  right: IntegerOperand,
  resultBounds?: IntegerBounds,
): NativeOperation {
  const isNatural = ({ bounds }: IntegerOperand): boolean => bounds !== undefined && bounds.min >= 0;
  // Adding zero turns -0 into 0.
  const signed = (result: Js): Js => (isNatural(left) && isNatural(right) ? result : js`${result} + 0`);
  const when = (condition: Js, result: Js): NativeOperation => ({
    applies: logical(areSafeIntegers(left, right), "&&", condition),
    result,
  });
  if (operator === "idiv" || operator === "mod") {
    const isNeverZero = right.bounds !== undefined && (right.bounds.min > 0 || right.bounds.max < 0);
    const result = operator === "mod" ? js`${left.code} % ${right.code}` : js`Math.trunc(${left.code} / ${right.code})`;
    return when(isNeverZero ? TRUE : js`${right.code} !== 0`, signed(result));
  }
  const result = binary(left.code, operator, right.code);
  return when(resultBounds ? TRUE : js`Number.isSafeInteger(${result})`, operator === "*" ? signed(result) : result);
}

/** The native result where it applies, else `general`. */
export function nativeOr({ applies, result }: NativeOperation, general: () => Js): Js {
  return applies === TRUE ? result : js`${applies} ? ${result} : ${general()}`;
}

/** The sum of a running total and a bare integer. */
export function plus(code: Code, total: Js, term: IntegerOperand): Js {
  const native = nativeOperation({ code: total, bounds: undefined }, "+", term);
  return nativeOr(native, () => code.call("addIntegers", total, term.code));
}
