import type { Expression } from "../../expression/expression.js";
import { ANY_TYPE, staticTypeOf } from "../../expression/lattice/index.js";
import type { Module } from "../../expression/module.js";
import { convertResult } from "./calls.js";
import { Checker } from "./checker.js";
import { checked } from "./conversions.js";
import { type Definition, isFunction, isGlobal } from "./definitions.js";
import { checkToFixpoint } from "./fixpoint.js";
import { reportInevitableErrors } from "./inevitable-errors.js";
import { orderEffects } from "./order-effects.js";

/** Gives everything in a bound module its type, and makes every atomization, conversion and check explicit. */
export function typeCheck(module: Module): void {
  for (const global of module.globals) global.type = staticTypeOf(global.declaredType ?? ANY_TYPE);
  for (const declared of module.functions) {
    declared.resultType = staticTypeOf(declared.declaredResult);
    for (const { variable, declaredType } of declared.parameters) variable.type = staticTypeOf(declaredType);
  }
  const { check } = new Checker({ kind: "first" });
  checkToFixpoint(module, (definition) => meetDeclaration(definition, check(definition.body)), false);
  reportInevitableErrors(module);
  orderEffects(module);
}

function meetDeclaration({ owner }: Definition, body: Expression): Expression {
  if (isFunction(owner)) return convertResult(body, owner.declaredResult, `${owner.name}()`, owner.resultCode);
  if (!isGlobal(owner) || owner.declaredType === undefined) return body;
  return checked(body, owner.declaredType, owner.name ? `the value of $${owner.name}` : "the context item");
}

const refresher = new Checker({ kind: "refresh" });

/**
 * Types the variables within a type-checked expression anew, drops the checks that have become needless, and
 * specializes its operators. The same object if nothing changes.
 */
export function refreshExpression(expression: Expression): Expression {
  return refresher.check(expression);
}

/** `refreshExpression` for every body of a type-checked module, with the types of its functions and globals. */
export function refreshTypes(module: Module): void {
  checkToFixpoint(module, ({ body }) => refreshExpression(body), false);
}

/** `refreshTypes`, which also narrows the parameters of each function that is not exported to what its calls pass. */
export function inferParameterTypes(module: Module): void {
  checkToFixpoint(module, ({ body }, onCall) => new Checker({ kind: "refresh" }, onCall).check(body), true);
}
