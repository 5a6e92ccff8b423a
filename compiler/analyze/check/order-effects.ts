import { build, letClause, newVariable, reference } from "../../expression/build.js";
import type { Clause } from "../../expression/clause.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import type { Module } from "../../expression/module.js";
import { DRAINED, EAGER, hasRole, NEEDED, PIPED, REPEATED, type Role, SCOPED } from "../../expression/roles.js";
import { forEachChild, mapChildren, mapClause } from "../../expression/traverse.js";
import { orderDefinitions, setBody } from "./definitions.js";
import { findEffectful } from "./effectful.js";

/**
 * `exists(E)` → `let $done := E return exists($done)`, wherever E may reach an ordered effect and its consumer might
 * skip it, stop early or run it twice. Every back end evaluates such a `let` once, whole and in its turn, and no
 * rewrite moves or drops it. So neither the rewrites nor the back ends' short cuts need to know of effects.
 */
export function orderEffects(module: Module): void {
  const effectful = findEffectful(module);
  if (effectful.size === 0) return;
  const orderer = new EffectOrderer(effectful);
  for (const { owner, body } of orderDefinitions(module)) setBody(owner, orderer.order(body));
}

/** Whether evaluating the operand just before its expression means the same. */
function canPrecede(role: Role): boolean {
  return hasRole(role, NEEDED) && !hasRole(role, SCOPED) && !hasRole(role, REPEATED);
}

function isReadWhole(role: Role): boolean {
  return hasRole(role, PIPED) || hasRole(role, EAGER | DRAINED);
}

class EffectOrderer {
  constructor(private readonly effectful: ReadonlySet<Expression>) {}

  readonly order = (expression: Expression): Expression => {
    if (expression.kind === "Flwor" && this.effectful.has(expression)) return this.orderFlwor(expression);
    if (!this.putsEffectAtRisk(expression)) return mapChildren(expression, this.order);
    const clauses: Clause[] = [];
    const result = mapChildren(expression, (operand, role) =>
      canPrecede(role) ? this.evaluatedBy(clauses, operand) : this.order(operand),
    );
    return build({ kind: "Flwor", clauses, result }, expression.span);
  };

  private putsEffectAtRisk(expression: Expression): boolean {
    let isAtRisk = false;
    forEachChild(expression, (operand, role) => {
      isAtRisk ||= this.effectful.has(operand) && canPrecede(role) && !isReadWhole(role);
    });
    return isAtRisk;
  }

  private orderFlwor(flwor: ExpressionOf<"Flwor">): Expression {
    const clauses: Clause[] = [];
    for (const clause of flwor.clauses) {
      const staysInPlace = (role: Role): boolean => clause.kind === "let" || hasRole(role, SCOPED);
      const ordered = mapClause(clause, (operand, role) =>
        staysInPlace(role) ? this.order(operand) : this.evaluatedBy(clauses, operand),
      );
      clauses.push(ordered);
    }
    return build({ ...flwor, clauses, result: this.order(flwor.result) }, flwor.span);
  }

  /** Adds a `let` for an operand with effects, and gives what is to stand in its place. */
  private evaluatedBy(clauses: Clause[], operand: Expression): Expression {
    const value = this.order(operand);
    if (!this.effectful.has(operand)) return value;
    const variable = newVariable("done", value.type);
    clauses.push(letClause(variable, value));
    return reference(variable, value.span);
  }
}
