import { build, newVariable, reference } from "../expression/build.js";
import type { Clause, WindowCondition } from "../expression/clause.js";
import type { Expression } from "../expression/expression.js";
import type { Variable } from "../expression/module.js";
import { uses } from "../expression/properties/properties.js";
import { boundVariables, mapChildren } from "../expression/traverse.js";

/** Replaces the references to a variable. `value` may be put in several places, so it must bind none. */
export function substitute(expression: Expression, variable: Variable, value: Expression): Expression {
  if (!uses(expression, variable)) return expression;
  if (expression.kind === "Variable") return value;
  return mapChildren(expression, (operand) => substitute(operand, variable, value));
}

export function rename(expression: Expression, from: Variable, to: Variable): Expression {
  return from === to ? expression : substitute(expression, from, reference(to, expression.span));
}

/** A copy with variables of its own, since each is bound in one place. `renamed` may hold some to start with. */
export function copy(expression: Expression, renamed = new Map<Variable, Variable>()): Expression {
  const fresh = (variable: Variable): Variable => renamed.get(variable) ?? variable;
  if (expression.kind === "Variable") return reference(fresh(expression.variable), expression.span);
  for (const variable of boundVariables(expression)) renamed.set(variable, newVariable(variable.name, variable.type));
  return rebind(
    mapChildren(expression, (operand) => copy(operand, renamed)),
    fresh,
  );
}

type Renaming = (variable: Variable) => Variable;

function rebind(expression: Expression, fresh: Renaming): Expression {
  const { span } = expression;
  switch (expression.kind) {
    case "Path":
    case "SimpleMap":
    case "Filter":
    case "JoinIndex": {
      const { item, position, size } = expression.focus;
      return build({ ...expression, focus: { item: fresh(item), position: fresh(position), size: fresh(size) } }, span);
    }
    case "Fold":
      return build({ ...renameVariable(expression, fresh), accumulator: fresh(expression.accumulator) }, span);
    case "Quantified":
      return build(renameVariable(expression, fresh), span);
    case "InlineFunction":
      return build({ ...expression, parameters: renameVariables(expression.parameters, fresh) }, span);
    case "TryCatch": {
      const catches = expression.catches.map((clause) => ({
        ...clause,
        variables: renameVariables(clause.variables, fresh),
      }));
      return build({ ...expression, catches }, span);
    }
    case "Flwor":
      return build({ ...expression, clauses: expression.clauses.map((clause) => rebindClause(clause, fresh)) }, span);
    default:
      return expression;
  }
}

function rebindClause(clause: Clause, fresh: Renaming): Clause {
  switch (clause.kind) {
    case "where":
      return clause;
    case "let":
    case "count":
      return renameVariable(clause, fresh);
    case "for":
      return { ...renameVariable(clause, fresh), position: clause.position && fresh(clause.position) };
    case "window":
      return {
        ...renameVariable(clause, fresh),
        start: rebindCondition(clause.start, fresh),
        end: clause.end && rebindCondition(clause.end, fresh),
      };
    case "groupBy":
      return { ...clause, keys: renameVariables(clause.keys, fresh), carried: renameVariables(clause.carried, fresh) };
    case "orderBy":
      return { ...clause, carried: renameVariables(clause.carried, fresh) };
  }
}

function rebindCondition(
  { current, position, previous, next, when }: WindowCondition,
  fresh: Renaming,
): WindowCondition {
  return {
    current: current && fresh(current),
    position: position && fresh(position),
    previous: previous && fresh(previous),
    next: next && fresh(next),
    when,
  };
}

function renameVariable<Binder extends { readonly variable: Variable }>(binder: Binder, fresh: Renaming): Binder {
  return { ...binder, variable: fresh(binder.variable) };
}

function renameVariables<Binder extends { readonly variable: Variable }>(
  binders: readonly Binder[],
  fresh: Renaming,
): Binder[] {
  return binders.map((binder) => renameVariable(binder, fresh));
}
