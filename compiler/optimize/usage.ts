import type { Expression, ExpressionOf } from "../expression/expression.js";
import type { Variable } from "../expression/module.js";
import { children, clauseChildren, clauseVariables } from "../expression/traverse.js";
import { isLoop, mapScoped } from "./bindings.js";

export interface Usage {
  /** The number of loops, functions and `try`s around the variable's binding. */
  readonly barriers: number;
  /** A use behind one more barrier counts as many. */
  uses: number;
}

export type Usages = Map<Variable, Usage>;

/** How often each variable that `body` binds is used. */
export function findUsages(body: Expression): Usages {
  const usages: Usages = new Map();
  const declare = (variables: readonly Variable[], barriers: number): void => {
    for (const variable of variables) usages.set(variable, { barriers, uses: 0 });
  };

  function visit(expression: Expression, barriers: number): Expression {
    if (expression.kind === "Variable") {
      const usage = usages.get(expression.variable);
      if (usage !== undefined) usage.uses += usage.barriers === barriers ? 1 : Number.POSITIVE_INFINITY;
    } else if (expression.kind === "Flwor") {
      visitFlwor(expression, barriers);
    } else if (expression.kind === "TryCatch") {
      for (const operand of children(expression)) visit(operand, barriers + 1);
    } else {
      mapScoped(
        expression,
        (operand) => visit(operand, barriers),
        (operand, { variables, repeats }) => {
          declare(variables, barriers + Number(repeats));
          return visit(operand, barriers + Number(repeats));
        },
      );
    }
    return expression;
  }

  function visitFlwor({ clauses, result }: ExpressionOf<"Flwor">, outerBarriers: number): void {
    let barriers = outerBarriers;
    for (const clause of clauses) {
      // A window's conditions are tested on each item.
      for (const operand of clauseChildren(clause)) visit(operand, barriers + Number(clause.kind === "window"));
      if (isLoop(clause)) barriers++;
      declare(clauseVariables(clause), barriers);
    }
    visit(result, barriers);
  }

  visit(body, 0);
  return usages;
}
