import { allowsMany } from "../../../runtime/types/sequence-type.js";
import type { Expression } from "../../expression/expression.js";
import type { Variable } from "../../expression/module.js";
import type { StaticType } from "../../expression/static-type.js";
import { FALSE, type Js, TRUE } from "../js/builders.js";
import type { Code } from "./code.js";
import { type Consumer, offer } from "./consumer.js";
import { gatherMany, gatherSingle } from "./gather.js";
import { RoutineCall } from "./routines/routine-call.js";
import {
  fromBare,
  type Held,
  inForm,
  isPresent,
  type Many,
  orElse,
  plainFormOf,
  type Single,
  sequenceOf,
  stableValue,
  type Value,
  variableValue,
} from "./value.js";

// The ways to elaborate an expression, by what its consumer needs. All come down to `push`.

/** Emits loops that run the consumer's code for each item. */
export function push(code: Code, expression: Expression, consumer: Consumer): void {
  const outer = code.span;
  code.span = expression.span;
  if (!consumer.take?.(expression)) {
    // A routine stores its items, so a long sequence goes through one only if it is wanted whole.
    const isWantedWhole = consumer.afterLocalFunction !== undefined && code.unit.repeats.isLargeBranch(expression);
    const routine = isMany(expression) && !isWantedWhole ? undefined : RoutineCall.for(code, expression);
    const hint = consumer.name ?? "result";
    if (routine === undefined) code.unit.kinds.push(code, expression, consumer);
    else if (isMany(expression)) offer(code, routine.giveMany(many(routine.inner, expression), hint), consumer);
    else offer(code, routine.giveSingle(holdOptional(routine.inner, expression), hint), consumer);
  }
  code.span = outer;
}

export function isMany(expression: Expression): boolean {
  return allowsMany(expression.type.occurrence);
}

/** An expression of at most one item. */
export function optional(code: Code, expression: Expression, hint?: string): Single {
  return gatherSingle(code, expression.type, hint, (consumer) => push(code, expression, consumer));
}

/** An expression of exactly one item. */
export function single(code: Code, expression: Expression, hint?: string): Value {
  return optional(code, expression, hint).value;
}

export function condition(code: Code, expression: Expression): Js {
  return single(code, expression).code;
}

/** Emits `action` to run if a condition holds. */
export function ifHolds(code: Code, expression: Expression, action: () => void): void {
  const isShortAnd = expression.kind === "Logical" && expression.operator === "and" && expression.operands.length <= 4;
  const [first, ...rest] = isShortAnd ? expression.operands : [expression];
  const next = rest.reduceRight((inner, operand) => () => ifHolds(code, operand, inner), action);
  code.when(condition(code, first), next);
}

/** Any expression, stored; nodes of one tree as their handles if `allowsHandles`. */
export function many(code: Code, expression: Expression, hint = "values", allowsHandles = true): Many {
  if (!isMany(expression)) {
    return { count: "many", code: sequenceOf(code, optional(code, expression)), isArray: true };
  }
  const routine = RoutineCall.for(code, expression);
  if (routine !== undefined) return routine.giveMany(many(routine.inner, expression, hint, allowsHandles), hint);
  return (
    code.unit.kinds.store(code, expression) ??
    gatherMany(code, hint, allowsHandles, (consumer) => push(code, expression, consumer))
  );
}

/** Any expression as a `Sequence`. */
export function stored(code: Code, expression: Expression): Js {
  return sequenceOf(code, many(code, expression, "values", false));
}

/** Any expression as an array of items. */
export function storedArray(code: Code, expression: Expression): Js {
  return arrayOf(code, many(code, expression, "values", false));
}

export function arrayOf(code: Code, held: Many): Js {
  const sequence = sequenceOf(code, held);
  return held.isArray && held.tree === undefined ? sequence : code.call("toArray", sequence);
}

/** Any expression, in variables that may be used many times. */
export function hold(code: Code, expression: Expression, hint: string): Held {
  return stableHeld(code, isMany(expression) ? many(code, expression, hint) : optional(code, expression, hint), hint);
}

export function holdOptional(code: Code, expression: Expression, hint?: string): Single {
  const { count, value } = optional(code, expression, hint);
  return { count, value: stableValue(code, value, hint ?? "value") };
}

export function holdMany(code: Code, expression: Expression, hint = "values"): Many {
  const held = many(code, expression, hint);
  return { ...held, code: code.stable(hint, held.code) };
}

export function stableHeld(code: Code, held: Held, hint: string): Held {
  if (held.count === "many") return { ...held, code: code.stable(hint, held.code) };
  return { count: held.count, value: variableValue(code, held.value, hint) };
}

export function bind(code: Code, variable: Variable, held: Held): void {
  code.bindHeld(variable, stableHeld(code, held, variable.name));
}

/** Runs `use` on the item of an operand that has at most one. `weight` is as a consumer's. */
export function withValue(code: Code, operand: Expression, weight: number, use: (value: Value) => void): void {
  if (operand.type.occurrence === "") use(single(code, operand));
  else push(code, operand, { accept: use, weight });
}

/** Whether any item passes a test, stopping at the first that does. */
export function anyItem(
  code: Code,
  operand: Expression,
  weight: number,
  test: (value: Value) => Js,
  name?: string,
): Js {
  if (!isMany(operand)) {
    const held = optional(code, operand, name);
    return code.shortCircuit(isPresent(code, held), "&&", () => test(held.value));
  }
  return search(code, (found) =>
    push(code, operand, { accept: (value) => code.when(test(value), found), weight, name }),
  );
}

/** Whether the code that `run` emits reaches a `found`, which ends it. */
export function search(code: Code, run: (found: () => void) => void): Js {
  const flag = code.variable("found", FALSE);
  code.escapable("search", (exit) =>
    run(() => {
      code.assign(flag, TRUE);
      exit();
    }),
  );
  return flag;
}

/** One JavaScript value for a result of this type: a `Sequence`, or a bare or boxed item, `undefined` if absent. */
export function packed(code: Code, expression: Expression, type: StaticType): Js {
  if (allowsMany(type.occurrence)) return stored(code, expression);
  return packHeld(code, optional(code, expression), type);
}

export function packHeld(code: Code, held: Held, type: StaticType): Js {
  if (allowsMany(type.occurrence)) return sequenceOf(code, held);
  const { value, count } =
    held.count === "many" ? gatherSingle(code, type, "value", (consumer) => offer(code, held, consumer)) : held;
  return orElse(code, { count, value }, (present) => inForm(code, present, plainFormOf(type.item)));
}

/** The reverse of `packed`. */
export function unpacked(value: Js, type: StaticType): Held {
  if (allowsMany(type.occurrence)) return { count: "many", code: value, isArray: false };
  return { count: type.occurrence === "" ? "one" : "optional", value: fromBare(value, type.item) };
}

/** A `Sequence` that is known to have this type. */
export function fromSequence(code: Code, sequence: Js, type: StaticType): Held {
  if (allowsMany(type.occurrence)) return { count: "many", code: sequence, isArray: false };
  const value: Value = { form: "item", code: code.constant("item", code.call("firstItem", sequence)) };
  return { count: type.occurrence === "" ? "one" : "optional", value };
}
