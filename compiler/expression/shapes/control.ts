import type { ErrorField } from "../../../runtime/run/try-catch.js";
import type { Clause } from "../clause.js";
import { detailOfClause, mapClause, mapClauseVariables, mapVariables, roleAfter } from "../clause-facts.js";
import type { Expression } from "../expression.js";
import { equalOnlyToItself, type FactsTable, failsIf, harmless, noDetails, type Transform } from "../kind-facts.js";
import type { Variable } from "../module.js";
import { CONDITIONAL, CUT_SHORT, EAGER, GUARDED, loopBodyOver, NEEDED, PART, SCOPED, SOURCE, TAIL } from "../roles.js";
import { mapList, withFields } from "../updating.js";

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
  /** It lets XPDY0130 through: a full stack says nothing of the value, so hiding it would give a wrong answer. */
  readonly sparesLimits?: boolean;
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

export const CONTROL_FACTS: FactsTable<ControlShape> = {
  Conditional: {
    operands: ({ branches, otherwise }, map) => ({
      branches: mapList(branches, (branch, index) =>
        withFields(branch, {
          condition: map(branch.condition, index === 0 ? EAGER : CONDITIONAL),
          result: map(branch.result, TAIL),
        }),
      ),
      otherwise: map(otherwise, TAIL),
    }),
    details: noDetails,
    behaviour: harmless,
    reads: "nothing",
  },
  ConstantSwitch: {
    operands: ({ operand, cases, otherwise }, map) => ({
      operand: map(operand, EAGER),
      cases: mapList(cases, (choice) => withFields(choice, { result: map(choice.result, TAIL) })),
      otherwise: map(otherwise, TAIL),
    }),
    details: ({ cases }) => cases.map(({ constants }) => JSON.stringify(constants)),
    behaviour: harmless,
    reads: "nothing",
  },
  Flwor: {
    operands: flworOperands,
    binds: ({ clauses }, map) => ({ clauses: mapList(clauses, (clause) => mapClauseVariables(clause, map)) }),
    details: ({ clauses }) => clauses.map(detailOfClause),
    behaviour: ({ clauses }) => failsIf(clauses.some((clause) => clause.kind === "orderBy")),
  },
  Fold: {
    operands: ({ source, zero, step }, map) => ({
      source: map(source, EAGER),
      zero: map(zero, NEEDED),
      step: map(step, loopBodyOver(source)),
    }),
    binds: ({ accumulator, variable }, map) => ({ accumulator: map(accumulator), variable: map(variable) }),
    loop: (fold) => fold,
    details: noDetails,
    behaviour: harmless,
  },
  Quantified: {
    operands: ({ source, condition }, map) => ({
      source: map(source, EAGER | CUT_SHORT),
      condition: map(condition, loopBodyOver(source)),
    }),
    binds: ({ variable }, map) => ({ variable: map(variable) }),
    loop: (quantified) => quantified,
    details: ({ quantifier }) => [quantifier],
    behaviour: harmless,
    reads: "nothing",
  },
  TryCatch: {
    operands: ({ body, catches }, map) => ({
      body: map(body, GUARDED | SOURCE),
      catches: mapList(catches, (clause) => withFields(clause, { handler: map(clause.handler, SCOPED | SOURCE) })),
    }),
    binds: ({ catches }, map) => ({
      catches: mapList(catches, (clause) => withFields(clause, { variables: mapVariables(clause.variables, map) })),
    }),
    details: equalOnlyToItself,
    behaviour: harmless,
  },
};

function flworOperands({ clauses, result }: Flwor, map: Transform): Pick<Flwor, "clauses" | "result"> {
  let role = EAGER;
  let resultRole = TAIL;
  const mapped = mapList(clauses, (clause) => {
    const own = role;
    role = roleAfter(clause, role);
    if (clause.kind !== "let") resultRole = PART;
    return mapClause(clause, map, own);
  });
  return { clauses: mapped, result: map(result, role | resultRole) };
}
