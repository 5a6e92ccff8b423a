import { allowsMany } from "../../runtime/types/sequence-type.js";
import type { Clause, WindowCondition } from "./clause.js";
import type { Expression } from "./expression.js";
import { identityOf } from "./identity.js";
import type { Renaming, Transform } from "./kind-facts.js";
import { isNonEmpty } from "./lattice/index.js";
import type { Variable } from "./module.js";
import { CONDITIONAL, EAGER, NEEDED, REPEATED, type Role, SCOPED } from "./roles.js";
import { mapList, withFields } from "./updating.js";

/** As `mapChildren`, for one clause. `role` is what the clauses before it make of it. */
export function mapClause(clause: Clause, map: Transform, role: Role = CONDITIONAL): Clause {
  switch (clause.kind) {
    case "for":
      return withFields(clause, { source: map(clause.source, role) });
    case "let":
      return mapValue(clause, map, clause.isLazy ? role & ~EAGER : role);
    case "where":
      return withFields(clause, { condition: map(clause.condition, role) });
    case "count":
      return clause;
    case "window":
      return withFields(clause, {
        source: map(clause.source, atMostNeeded(role)),
        start: mapCondition(clause.start, map),
        end: clause.end && mapCondition(clause.end, map),
      });
    case "groupBy":
      return withFields(clause, { keys: mapKeys(clause.keys, map, role), carried: mapKeys(clause.carried, map, role) });
    case "orderBy":
      return withFields(clause, { keys: mapKeys(clause.keys, map, role), carried: mapKeys(clause.carried, map, role) });
  }
}

type Valued = { readonly value: Expression };

function mapValue<T extends Valued>(holder: T, map: Transform, role: Role): T {
  const value = map(holder.value, role);
  return value === holder.value ? holder : { ...holder, value };
}

function mapKeys<T extends Valued>(keys: readonly T[], map: Transform, role: Role): readonly T[] {
  return mapList(keys, (key) => mapValue(key, map, atMostNeeded(role)));
}

function mapCondition(condition: WindowCondition, map: Transform): WindowCondition {
  return withFields(condition, { when: map(condition.when, REPEATED | SCOPED) });
}

function atMostNeeded(role: Role): Role {
  return (role & ~EAGER) | (role & NEEDED);
}

/** The role of what follows a clause that has `role`. */
export function roleAfter(clause: Clause, role: Role): Role {
  if (clause.kind === "let") return SCOPED | (clause.isLazy ? role : atMostNeeded(role));
  const passesTuple = clause.kind === "for" && isNonEmpty(clause.source.type);
  return SCOPED | (passesTuple ? atMostNeeded(role) : role & ~EAGER) | (isLoop(clause) ? REPEATED : 0);
}

/** Whether the clauses after this one may run more than once for each time that it does. */
export function isLoop(clause: Clause): boolean {
  return clause.kind === "window" || (clause.kind === "for" && allowsMany(clause.source.type.occurrence));
}

/** Calls `map` on each variable that the clause binds. */
export function mapClauseVariables(clause: Clause, map: Renaming): Clause {
  switch (clause.kind) {
    case "where":
      return clause;
    case "let":
    case "count":
      return mapVariable(clause, map);
    case "for":
      return withFields(clause, { variable: map(clause.variable), position: clause.position && map(clause.position) });
    case "window":
      return withFields(clause, {
        start: mapConditionVariables(clause.start, map),
        end: clause.end && mapConditionVariables(clause.end, map),
        variable: map(clause.variable),
      });
    case "groupBy":
      return withFields(clause, { keys: mapVariables(clause.keys, map), carried: mapVariables(clause.carried, map) });
    case "orderBy":
      return withFields(clause, { carried: mapVariables(clause.carried, map) });
  }
}

function mapConditionVariables(condition: WindowCondition, map: Renaming): WindowCondition {
  const { current, position, previous, next } = condition;
  return withFields(condition, {
    current: current && map(current),
    position: position && map(position),
    previous: previous && map(previous),
    next: next && map(next),
  });
}

type Binder = { readonly variable: Variable };

function mapVariable<T extends Binder>(binder: T, map: Renaming): T {
  const variable = map(binder.variable);
  return variable === binder.variable ? binder : { ...binder, variable };
}

export function mapVariables<T extends Binder>(binders: readonly T[], map: Renaming): readonly T[] {
  return mapList(binders, (binder) => mapVariable(binder, map));
}

/** What equality compares of a clause, besides its variables and operands. */
export function detailOfClause(clause: Clause): string {
  switch (clause.kind) {
    case "for":
      return `for ${clause.position !== undefined} ${clause.allowingEmpty}`;
    case "window":
      return `window ${identityOf(clause)}`;
    case "groupBy":
      return `group ${clause.carried.length} ${JSON.stringify(clause.keys.map((key) => key.collation))}`;
    case "orderBy": {
      const keys = clause.keys.map((key) => [key.descending, key.emptyGreatest, key.collation]);
      return `order ${clause.carried.length} ${JSON.stringify(keys)}`;
    }
    case "let":
    case "where":
    case "count":
      return clause.kind;
  }
}
