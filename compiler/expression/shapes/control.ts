import type { ErrorField } from "../../../runtime/run/try-catch.js";
import type { Clause } from "../clause.js";
import type { Expression } from "../expression.js";
import type { Variable } from "../module.js";

export type ControlShape = Conditional | ConstantSwitch | Flwor | Fold | Quantified | TryCatch;

/** The first branch whose condition holds. `if`, `switch` and `typeswitch` all become this, an else-if chain flat. */
export interface Conditional {
  readonly kind: "Conditional";
  readonly branches: readonly { readonly condition: Expression; readonly result: Expression }[];
  readonly otherwise: Expression;
}

/**
 * A choice among distinct constants: strings by code point, on at most one string, URI or untyped value; or safe
 * integers, on at most one integer. An empty operand takes `otherwise`.
 */
export interface ConstantSwitch {
  readonly kind: "ConstantSwitch";
  readonly operand: Expression;
  readonly cases: readonly { readonly constants: readonly (string | number)[]; readonly result: Expression }[];
  readonly otherwise: Expression;
}

/** A variable's declared type is a `Check` on its value. */
export interface Flwor {
  readonly kind: "Flwor";
  readonly clauses: readonly Clause[];
  readonly result: Expression;
}

/** `fold-left` as a loop: `step` gives the next value of `accumulator`, from the last one and an item of the source. */
export interface Fold {
  readonly kind: "Fold";
  readonly source: Expression;
  readonly zero: Expression;
  readonly accumulator: Variable;
  readonly variable: Variable;
  readonly step: Expression;
}

export interface Quantified {
  readonly kind: "Quantified";
  readonly quantifier: "some" | "every";
  readonly variable: Variable;
  readonly source: Expression;
  readonly condition: Expression;
}

export interface CatchClause {
  /** An absent part is a wildcard. */
  readonly tests: readonly { readonly namespace?: string; readonly local?: string }[];
  /** Those that the handler uses. */
  readonly variables: readonly { readonly field: ErrorField; readonly variable: Variable }[];
  readonly handler: Expression;
}

/** An error in a global variable's value is not caught (XQuery 3.1 §3.17). */
export interface TryCatch {
  readonly kind: "TryCatch";
  readonly body: Expression;
  readonly catches: readonly CatchClause[];
}
