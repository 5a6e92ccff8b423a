import type { BuiltIn } from "../library/declare.js";
import type { Expression, Shape } from "./expression.js";
import { identityOf } from "./identity.js";
import type { GlobalVariable, UserFunction, Variable } from "./module.js";
import { type Behaviour, CAN_FAIL } from "./properties/behaviour.js";
import { EAGER, NEEDED, type Role } from "./roles.js";
import type { Link } from "./shapes/links.js";
import { mapList } from "./updating.js";

export type Transform = (operand: Expression, role: Role) => Expression;
export type Renaming = (variable: Variable) => Variable;
export type Detail = string | number | boolean | undefined;

/** An expression's first operand, and the variable that takes its items one at a time. */
export interface Loop {
  readonly source: Expression;
  readonly variable: Variable;
}

/** What passes know of a kind of expression without naming it. Each kind declares this beside its shape. */
export interface KindFacts<S> {
  /** Calls `map` on each operand, in evaluation order and with its role, and gives the fields that hold the results. */
  operands?(shape: S, map: Transform): Partial<S>;
  /** Calls `map` on each variable that it binds, and gives the fields that hold the results. */
  binds?(shape: S, map: Renaming): Partial<S>;
  loop?(shape: S): Loop;
  /** All of its own fields that bear on its value, but for its variables and operands. Equality compares them. */
  details(shape: S): readonly Detail[];
  /** What evaluating it may do once it is type-checked, apart from what its operands do. */
  behaviour(shape: S): Behaviour;
  /**
   * What it reads of the nodes in its operands, for projection. With "nothing" but their kinds, names and identities,
   * it may pass them on; otherwise it makes its own items. Left out, a node of the input keeps the whole document.
   */
  readonly reads?: "nothing" | "text" | "subtrees";
}

/** Expressions refer to these, and do not hold them. */
type Declaration = UserFunction | GlobalVariable | BuiltIn | Link;

/** Includes `true` if a `Wanted` lies within five levels of `T`, outside any operand. */
type Holds<T, Wanted, Levels extends unknown[] = []> = T extends Declaration
  ? false
  : T extends Wanted
    ? true
    : T extends Expression
      ? false
      : Levels["length"] extends 5
        ? false
        : T extends readonly (infer Element)[]
          ? Holds<Element, Wanted, [...Levels, 1]>
          : T extends object
            ? Holds<T[keyof T], Wanted, [...Levels, 1]>
            : false;

type FieldsHolding<S, Wanted> = { [Key in keyof S]-?: true extends Holds<S[Key], Wanted> ? Key : never }[keyof S];

type OperandsOf<S> = [FieldsHolding<S, Expression>] extends [never]
  ? unknown
  : { operands(shape: S, map: Transform): Pick<S, FieldsHolding<S, Expression>> };

type BindingsOf<S> = [FieldsHolding<Exclude<S, { kind: "Variable" }>, Variable>] extends [never]
  ? unknown
  : { binds(shape: S, map: Renaming): Pick<S, FieldsHolding<S, Variable>> };

/** The facts of a family of kinds. The type checker names a kind, an operand or a variable that is left out. */
export type FactsTable<Family extends Shape> = {
  readonly [S in Family as S["kind"]]: KindFacts<S> & OperandsOf<S> & BindingsOf<S>;
};

// What many kinds have in common.

export function harmless(): Behaviour {
  return 0;
}

export function mayFail(): Behaviour {
  return CAN_FAIL;
}

export function failsIf(canFail: boolean): Behaviour {
  return canFail ? CAN_FAIL : 0;
}

export function noDetails(): readonly Detail[] {
  return [];
}

/** For a kind that is never worth sharing. */
export function equalOnlyToItself(shape: object): readonly Detail[] {
  return [identityOf(shape)];
}

type Unary = { readonly operand: Expression };

/** The operands of a kind that has only `operand`. */
export function oneOperand(role: Role = EAGER): (shape: Unary, map: Transform) => Unary {
  return ({ operand }, map) => ({ operand: map(operand, role) });
}

/** For operands that are all needed, though a back end may stop after the first. */
export function mapInTurn(operands: readonly Expression[], map: Transform, role: Role = 0): readonly Expression[] {
  return mapList(operands, (operand, index) => map(operand, role | (index === 0 ? EAGER : NEEDED)));
}

/** For operands that all have one role. */
export function mapEach(operands: readonly Expression[], map: Transform, role: Role): readonly Expression[] {
  return mapList(operands, (operand) => map(operand, role));
}
