import type { CarriedValue, Clause, WindowCondition } from "./clause.js";
import type { Expression } from "./expression.js";
import type { Variable } from "./module.js";

export type Transform = (child: Expression) => Expression;

/** `list.map(transform)`, but the same list if no element changed. */
export function mapList<T>(list: readonly T[], transform: (element: T) => T): readonly T[] {
  let changed: T[] | undefined;
  for (let index = 0; index < list.length; index++) {
    const element = transform(list[index]);
    if (element === list[index]) continue;
    changed ??= list.slice();
    changed[index] = element;
  }
  return changed ?? list;
}

/** A copy with some fields replaced, or the same object if they all have those values. */
export function withFields<T extends object>(object: T, fields: Partial<T>): T {
  for (const key in fields) {
    if (fields[key] !== object[key]) return Object.assign({}, object, fields);
  }
  return object;
}

/** As `mapChildren`, for one clause. */
export function mapClause(clause: Clause, transform: Transform): Clause {
  const mapValue = <T extends { readonly value: Expression }>(holder: T): T => {
    const value = transform(holder.value);
    return value === holder.value ? holder : { ...holder, value };
  };
  const mapCondition = (condition: WindowCondition): WindowCondition =>
    withFields(condition, { when: transform(condition.when) });

  switch (clause.kind) {
    case "for":
      return withFields(clause, { source: transform(clause.source) });
    case "let":
      return mapValue(clause);
    case "where":
      return withFields(clause, { condition: transform(clause.condition) });
    case "count":
      return clause;
    case "window":
      return withFields(clause, {
        source: transform(clause.source),
        start: mapCondition(clause.start),
        end: clause.end && mapCondition(clause.end),
      });
    case "groupBy":
      return withFields(clause, { keys: mapList(clause.keys, mapValue), carried: mapList(clause.carried, mapValue) });
    case "orderBy":
      return withFields(clause, { keys: mapList(clause.keys, mapValue), carried: mapList(clause.carried, mapValue) });
  }
}

export function clauseChildren(clause: Clause): Expression[] {
  const found: Expression[] = [];
  mapClause(clause, (child) => {
    found.push(child);
    return child;
  });
  return found;
}

export function clauseVariables(clause: Clause): Variable[] {
  switch (clause.kind) {
    case "for":
      return clause.position === undefined ? [clause.variable] : [clause.variable, clause.position];
    case "let":
    case "count":
      return [clause.variable];
    case "where":
      return [];
    case "window":
      return [...conditionVariables(clause.start), ...conditionVariables(clause.end), clause.variable];
    case "groupBy":
      return [...clause.keys.map(variableOf), ...clause.carried.map(variableOf)];
    case "orderBy":
      return clause.carried.map(variableOf);
  }
}

function variableOf(carried: CarriedValue): Variable {
  return carried.variable;
}

function conditionVariables(condition: WindowCondition | undefined): Variable[] {
  if (condition === undefined) return [];
  const { current, position, previous, next } = condition;
  return [current, position, previous, next].filter((variable) => variable !== undefined);
}
