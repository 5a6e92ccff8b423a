import type { Clause, LetClause } from "../../expression/clause.js";
import { isLoop } from "../../expression/clause-facts.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import type { Variable } from "../../expression/module.js";
import { propertiesOf } from "../../expression/properties/properties.js";
import { clauseVariables, mapClause } from "../../expression/traverse.js";
import { mapScoped } from "../bindings.js";
import { flwor } from "../forms.js";
import { operandsDrained } from "./consumers.js";
import { withNeededLetsEager } from "./strictness.js";

/** The part of a body in which some variables keep their values. */
export interface Scope {
  readonly depth: number;
  /** The number of loops around it. A function's body counts as one. */
  readonly loops: number;
  /** To be bound at its start. */
  readonly lets: LetClause[];
  /** The innermost case of a switch that it lies in. */
  branch: Branch | undefined;
}

export interface Branch {
  readonly body: Expression;
  readonly scope: Scope;
}

/** Of its many operands after the first, few run. What they have in common is not worth keeping for all of them. */
export function isSwitch(expression: Expression): expression is ExpressionOf<"ConstantSwitch" | "Dispatch"> {
  return expression.kind === "ConstantSwitch" || expression.kind === "Dispatch";
}

export type ScopedVisit = (expression: Expression, scope: Scope) => Expression;

/** Follows the scopes of one body, for a pass that works from the top down. */
export class Scopes {
  /** Where what depends on no variable belongs. */
  readonly outermost: Scope = { depth: 0, loops: 0, lets: [], branch: undefined };
  private readonly homes = new Map<Variable, Scope>();
  private readonly drained = new Set<Expression>();

  constructor(private readonly visit: ScopedVisit) {}

  /** The outermost scope in which the expression could stand, if it did not depend on `ignored`. */
  homeOf(expression: Expression, ignored?: Variable): Scope {
    let home = this.outermost;
    for (const variable of propertiesOf(expression).freeVariables) {
      const scope = variable === ignored ? undefined : this.homes.get(variable);
      if (scope !== undefined && scope.depth > home.depth) home = scope;
    }
    return home;
  }

  /** Takes a variable to be bound in a scope, until its own is entered. */
  place(variable: Variable, scope: Scope): void {
    this.homes.set(variable, scope);
  }

  enter(outer: Scope, variables: readonly Variable[], repeats: boolean): Scope {
    const scope: Scope = {
      depth: outer.depth + 1,
      loops: outer.loops + Number(repeats),
      lets: [],
      branch: outer.branch,
    };
    for (const variable of variables) this.homes.set(variable, scope);
    return scope;
  }

  /** Visits the whole of a scope, and binds what was added to it. */
  visitBody(body: Expression, scope: Scope): Expression {
    const result = this.visit(body, scope);
    return flwor(withNeededLetsEager(scope.lets, result, this.drained.has(body)), result, body.span);
  }

  visitOperands(expression: Expression, scope: Scope): Expression {
    for (const operand of operandsDrained(expression, this.drained.has(expression))) this.drained.add(operand);
    if (expression.kind === "Flwor") return this.visitFlwor(expression, scope);
    return mapScoped(
      expression,
      (operand) =>
        isSwitch(expression) && operand !== expression.operand
          ? this.visitBranch(operand, scope)
          : this.visit(operand, scope),
      (operand, { variables, repeats }) => this.visitBody(operand, this.enter(scope, variables, repeats)),
    );
  }

  private visitBranch(body: Expression, outer: Scope): Expression {
    const scope = this.enter(outer, [], false);
    scope.branch = { body, scope };
    return this.visitBody(body, scope);
  }

  private visitFlwor(expression: ExpressionOf<"Flwor">, outer: Scope): Expression {
    let scope = outer;
    const parts: (readonly Clause[])[] = [];
    for (const clause of expression.clauses) {
      const current = scope;
      // A window's conditions have variables of their own, and no place to bind more.
      const visited =
        clause.kind === "window"
          ? { ...clause, source: this.visit(clause.source, current) }
          : mapClause(clause, (operand) => this.visit(operand, current));
      parts.push([visited]);
      if (clause.kind === "where") continue;
      scope = this.enter(scope, clauseVariables(clause), isLoop(clause));
      parts.push(scope.lets);
    }
    const result = this.visit(expression.result, scope);
    const clauses = withNeededLetsEager(parts.flat(), result, this.drained.has(expression));
    const isSame =
      result === expression.result && clauses.every((clause, index) => clause === expression.clauses[index]);
    return isSame ? expression : flwor(clauses, result, expression.span);
  }
}
