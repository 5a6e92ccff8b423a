import { derivesFrom } from "../../../../runtime/atomic/type-names.js";
import { allowsMany } from "../../../../runtime/types/sequence-type.js";
import type { AtomicCheck, AtomicConversion } from "../../../../runtime/types/single-atomic.js";
import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import { isStored } from "../../../expression/properties/storage.js";
import type { Code } from "../../core/code.js";
import { holdOptional, isMany, stored } from "../../core/evaluate.js";
import { BOX } from "../../core/runtime-objects.js";
import { boxed, item, orElse, type Single } from "../../core/value.js";
import { FALSE, type Js } from "../../js/builders.js";
import { js } from "../../js/template.js";

// Operands and arguments whose items may be anything, as in a function without types. The usual value passes one
// test in line, and a helper takes all others.

/** What an `Atomize` takes, if nothing is known of its items. */
export function openOperandOf(expression: Expression): Expression | undefined {
  return expression.kind === "Atomize" && expression.operand.type.item.kind === "item" ? expression.operand : undefined;
}

/** The value of a check for at most one atomic value, or `undefined` if it is no such check of an open operand. */
export function openAtomic(code: Code, check: ExpressionOf<"Check">, hint = "value"): Single | undefined {
  const { operand, required, role, span } = check;
  const source = openOperandOf(operand.kind === "Convert" ? operand.operand : operand);
  if (source === undefined || (isMany(source) && !isStored(source)) || required.item.kind !== "atomic")
    return undefined;
  const { name } = required.item;
  if (allowsMany(required.occurrence) || required.occurrence === "0") return undefined;
  if (operand.kind !== "Convert" && name !== "anyAtomicType") return undefined;

  const value = isMany(source)
    ? code.stable("values", stored(code, source))
    : code.stable(
        "item",
        orElse(code, holdOptional(code, source), (each) => boxed(code, each)),
      );
  const plain: AtomicCheck = { code: check.code, role, required };
  const conversion: AtomicConversion | undefined =
    operand.kind === "Convert"
      ? { ...plain, target: operand.target, promotes: operand.promotes, castCode: operand.castCode }
      : undefined;
  const helper = conversion === undefined ? "singleAtomic" : "convertedAtomic";
  const general = code.call(helper, value, code.unit.data(conversion ?? plain, "CHECK"));
  const isDouble = name === "double" && conversion?.promotes === true;
  const otherwise = isDouble ? BOX.getIfAny(general, "value") : general;
  const passes = isMany(source) ? FALSE : passesAsItIs(value, isDouble ? "integer" : name);
  const result =
    passes === FALSE
      ? code.attempt(span, hint, otherwise)
      : code.constant(hint, js`${passes} ? ${value} : ${code.placed(span, otherwise)}`);
  const count = required.occurrence === "" ? "one" : "optional";
  return { count, value: isDouble ? { form: "double", code: result } : item(result) };
}

function passesAsItIs(value: Js, type: AtomicConversion["target"]): Js {
  if (derivesFrom("integer", type)) return js`typeof ${value} === "number"`;
  return type === "string" ? js`typeof ${value} === "string"` : FALSE;
}
