import type { Clause } from "./clause.js";
import { mapClause, mapClauseVariables } from "./clause-facts.js";
import type { Expression } from "./expression.js";
import { inferType } from "./infer/index.js";
import type { Renaming, Transform } from "./kind-facts.js";
import { factsOf } from "./kinds.js";
import type { Variable } from "./module.js";
import { hasRole, type Role } from "./roles.js";
import { withFields } from "./updating.js";

export { mapClause } from "./clause-facts.js";
export { mapList, withFields } from "./updating.js";

/** Transforms each child, in evaluation order, and works out the type anew. The same object if no child changed. */
export function mapChildren(expression: Expression, transform: Transform): Expression {
  const fields = factsOf(expression).operands?.(expression, transform);
  return fields === undefined ? expression : rebuilt(expression, fields);
}

/** `mapChildren` for a loop. Its transformed source goes through `afterSource` before any other operand is reached. */
export function mapLoop(
  loop: Expression,
  transform: Transform,
  afterSource: (source: Expression) => Expression,
): Expression {
  let isSource = true;
  return mapChildren(loop, (operand, role) => {
    if (!isSource) return transform(operand, role);
    isSource = false;
    return afterSource(transform(operand, role));
  });
}

/** Replaces the variables that this very expression binds, and not the references to them. */
export function mapBoundVariables(expression: Expression, renaming: Renaming): Expression {
  const fields = factsOf(expression).binds?.(expression, renaming);
  return fields === undefined ? expression : rebuilt(expression, fields);
}

function rebuilt(expression: Expression, fields: Partial<Expression>): Expression {
  const changed = withFields(expression, fields);
  if (changed === expression) return expression;
  // The copy is new, so it can take its type in place.
  return Object.assign(changed, { type: inferType(changed), properties: undefined });
}

export function forEachChild(expression: Expression, visit: (child: Expression, role: Role) => void): void {
  factsOf(expression).operands?.(expression, (child, role) => {
    visit(child, role);
    return child;
  });
}

/** A transform that changes nothing, and adds what it is given to `found`. */
function collector<T>(found: T[]): (element: T) => T {
  return (element) => {
    found.push(element);
    return element;
  };
}

/** In evaluation order. */
export function children(expression: Expression): Expression[] {
  const found: Expression[] = [];
  factsOf(expression).operands?.(expression, collector(found));
  return found;
}

export function childrenWithRole(expression: Expression, wanted: Role): Expression[] {
  const found: Expression[] = [];
  forEachChild(expression, (child, role) => {
    if (hasRole(role, wanted)) found.push(child);
  });
  return found;
}

/** Visits the expression and all within it, a parent before its children, without recursion. */
export function forEachDescendant(root: Expression, visit: (expression: Expression) => void): void {
  const pending = [root];
  const enqueue = collector(pending);
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    visit(next);
    factsOf(next).operands?.(next, enqueue);
  }
}

/** The variables that this very expression binds, for some of its children. */
export function boundVariables(expression: Expression): Variable[] {
  const found: Variable[] = [];
  factsOf(expression).binds?.(expression, collector(found));
  return found;
}

export function clauseChildren(clause: Clause): Expression[] {
  const found: Expression[] = [];
  mapClause(clause, collector(found));
  return found;
}

export function clauseVariables(clause: Clause): Variable[] {
  const found: Variable[] = [];
  mapClauseVariables(clause, collector(found));
  return found;
}
