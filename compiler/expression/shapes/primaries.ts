import type { Atomic } from "../../../runtime/atomic/atomic.js";
import type { Expression } from "../expression.js";
import type { GlobalVariable, Variable } from "../module.js";

export type PrimaryShape = Literal | SequenceOf | Range | VariableReference | GlobalReference | Input | Failure;

/** Constant atomic values: none, one or many. */
export interface Literal {
  readonly kind: "Literal";
  readonly values: readonly Atomic[];
}

/** The comma operator. */
export interface SequenceOf {
  readonly kind: "Sequence";
  readonly operands: readonly Expression[];
}

/** Once type-checked, each operand is `xs:integer?`. */
export interface Range {
  readonly kind: "Range";
  readonly from: Expression;
  readonly to: Expression;
}

export interface VariableReference {
  readonly kind: "Variable";
  readonly variable: Variable;
}

export interface GlobalReference {
  readonly kind: "Global";
  readonly global: GlobalVariable;
}

/** The context item that the caller passed, where the prolog declares none; XPDY0002 if absent. */
export interface Input {
  readonly kind: "Input";
}

/** Raises an error if it is reached: an absent focus, or an error met while folding. */
export interface Failure {
  readonly kind: "Failure";
  readonly code: string;
  readonly message: string;
}
