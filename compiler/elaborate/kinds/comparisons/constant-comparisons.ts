import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import { isAtomicOf } from "../../../expression/lattice/index.js";
import { argumentOf } from "../../../optimize/patterns.js";
import type { Code } from "../../core/code.js";
import type { Consumer } from "../../core/consumer.js";
import { anyItem } from "../../core/evaluate.js";
import { bare, bareOperand, item, stableValue, type Value } from "../../core/value.js";
import { array, FALSE, type Js, literal, logical, not } from "../../js/builders.js";
import { js } from "../../js/template.js";
import { hasCharacters } from "../text/empty-text.js";
import { optionalInteger } from "../values/sequences.js";
import { compareToString } from "./comparisons.js";
import { compareNatively } from "./native-comparison.js";

/** Up to this many strings are quicker to compare in turn than to hash. */
const FEW_CONSTANTS = 4;

function bareNumber(code: Code, value: Value, { type }: Expression): Js {
  return bareOperand(code, value, type, isAtomicOf(type, "integer") ? "integer" : "double");
}

export function pushCompareToInteger(
  code: Code,
  comparison: ExpressionOf<"CompareToIntegerConstant">,
  consumer: Consumer,
): void {
  const { operand, operator, constant } = comparison;
  const text = argumentOf(operand, "string-length");
  if (text !== undefined && constant === 0 && operator !== "ge" && operator !== "lt") {
    consumer.accept(
      item(operator === "gt" || operator === "ne" ? hasCharacters(code, text) : not(hasCharacters(code, text))),
    );
    return;
  }
  const test = (value: Value): Js => compareNatively(bareNumber(code, value, operand), operator, literal(constant));
  consumer.accept(item(anyItem(code, operand, 1, test)));
}

export function pushCompareToString(
  code: Code,
  comparison: ExpressionOf<"CompareToStringConstant">,
  consumer: Consumer,
): void {
  const { operand, operator, constants } = comparison;
  const isEmptiness = constants.length === 1 && constants[0] === "" && (operator === "eq" || operator === "ne");
  if (isEmptiness && argumentOf(operand, "normalize-space") !== undefined) {
    consumer.accept(item(operator === "ne" ? hasCharacters(code, operand) : not(hasCharacters(code, operand))));
    return;
  }
  const test = (value: Value): Js => {
    if (constants.length > FEW_CONSTANTS) {
      const set = code.unit.hoist(constants, "STRINGS", () => js`new Set(${array(constants.map(literal))})`);
      return js`${set}.has(${bare(code, value, operand.type, "string")})`;
    }
    const stable = constants.length > 1 ? stableValue(code, value, "text") : value;
    return constants.reduce(
      (any: Js, constant) => logical(any, "||", compareToString(code, operand, stable, operator, literal(constant))),
      FALSE,
    );
  };
  consumer.accept(item(anyItem(code, operand, 1, test)));
}

export function pushRangeTest(code: Code, { operand, from, to }: ExpressionOf<"RangeTest">, consumer: Consumer): void {
  const first = code.stable("from", optionalInteger(code, from));
  const last = code.stable("to", optionalInteger(code, to));
  const test = (value: Value): Js => code.call("isInRange", bareNumber(code, value, operand), first, last);
  consumer.accept(item(anyItem(code, operand, 1, test)));
}
