import type { Atomic } from "../../../runtime/atomic/atomic.js";
import { typeOfAtomic } from "../../../runtime/atomic/atomic.js";
import { expandedName } from "../../../runtime/atomic/qname.js";
import type { Expression } from "../expression.js";
import { identityOf } from "../identity.js";
import { type FactsTable, harmless, mapInTurn, mayFail, noDetails } from "../kind-facts.js";
import type { GlobalVariable, Variable } from "../module.js";
import { CAN_FAIL, RAISES } from "../properties/behaviour.js";
import { EAGER, NEEDED, PART } from "../roles.js";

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

export const PRIMARY_FACTS: FactsTable<PrimaryShape> = {
  Literal: { details: ({ values }) => values.map(detailOfValue), behaviour: harmless },
  Sequence: {
    operands: ({ operands }, map) => ({ operands: mapInTurn(operands, map, PART) }),
    details: noDetails,
    behaviour: harmless,
    reads: "nothing",
  },
  Range: {
    operands: ({ from, to }, map) => ({ from: map(from, EAGER), to: map(to, NEEDED) }),
    details: noDetails,
    behaviour: harmless,
  },
  Variable: { details: noDetails, behaviour: harmless },
  // It is computed once, and a processor may compute it whether or not it is read.
  Global: { details: ({ global }) => [identityOf(global)], behaviour: harmless },
  Input: { details: noDetails, behaviour: mayFail },
  Failure: { details: ({ code, message }) => [code, message], behaviour: () => RAISES | CAN_FAIL },
};

function detailOfValue(value: Atomic): string {
  const namespace = typeof value === "object" && value.kind === "qname" ? expandedName(value) : "";
  return `${typeOfAtomic(value)}${JSON.stringify(`${namespace}${value}`)}`;
}
