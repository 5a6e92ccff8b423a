import { isLoop } from "../expression/clause-facts.js";
import type { Expression, ExpressionOf } from "../expression/expression.js";
import type { Variable } from "../expression/module.js";
import { GUARDED, hasRole, REPEATED, type Role, SCOPED } from "../expression/roles.js";
import { clauseChildren, clauseVariables, forEachChild } from "../expression/traverse.js";

export interface Usage {
  /** The number of loops, functions and `try`s around the variable's binding. */
  readonly barriers: number;
  /** A use behind one more barrier counts as many. */
  uses: number;
  /** How often it is written. */
  references: number;
}

export type Usages = Map<Variable, Usage>;

/** How often `body` uses each variable that a FLWOR or a map within it binds. */
export function findUsages(body: Expression): Usages {
  const usages: Usages = new Map();
  const declare = (variables: readonly Variable[], barriers: number): void => {
    for (const variable of variables) usages.set(variable, { barriers, uses: 0, references: 0 });
  };

  function visit(expression: Expression, barriers: number): void {
    if (expression.kind === "Variable") {
      const usage = usages.get(expression.variable);
      if (usage === undefined) return;
      usage.uses += usage.barriers === barriers ? 1 : Number.POSITIVE_INFINITY;
      usage.references++;
    } else if (expression.kind === "Flwor") {
      visitFlwor(expression, barriers);
    } else {
      forEachChild(expression, (operand, role) => {
        const inner = barriers + Number(isBarrier(role));
        if (expression.kind === "SimpleMap" && hasRole(role, SCOPED)) declare([expression.focus.item], inner);
        visit(operand, inner);
      });
    }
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

function isBarrier(role: Role): boolean {
  return hasRole(role, REPEATED) || hasRole(role, GUARDED);
}
