import type { Clause } from "../expression/clause.js";
import { bodiesOf } from "../expression/declarations.js";
import type { Expression, ExpressionOf } from "../expression/expression.js";
import { loopOf } from "../expression/kinds.js";
import type { Module, Variable } from "../expression/module.js";
import { SOURCE } from "../expression/roles.js";
import { childrenWithRole, forEachDescendant } from "../expression/traverse.js";

/** Visits every expression of a module, those in its functions and variables too. */
export function forEachExpression(module: Module, visit: (expression: Expression) => void): void {
  for (const body of bodiesOf(module)) forEachDescendant(body, visit);
}

type Binding = readonly [Variable, Expression];

function clauseBindings(clause: Clause): Binding[] {
  switch (clause.kind) {
    case "for":
    case "window":
      return [[clause.variable, clause.source]];
    case "let":
      return [[clause.variable, clause.value]];
    case "groupBy":
    case "orderBy":
      return clause.carried.map(({ variable, value }) => [variable, value]);
    default:
      return [];
  }
}

function bindingsOf(expression: Expression): Binding[] {
  if (expression.kind === "Flwor") return expression.clauses.flatMap(clauseBindings);
  const loop = loopOf(expression);
  return loop === undefined ? [] : [[loop.variable, loop.source]];
}

/** For each variable, the expression that its items come from. */
export function variableSources(module: Module): Map<Variable, Expression> {
  const sources = new Map<Variable, Expression>();
  forEachExpression(module, (expression) => {
    for (const [variable, source] of bindingsOf(expression)) sources.set(variable, source);
  });
  return sources;
}

function callSources({ callee, args }: ExpressionOf<"BuiltInCall">): readonly Expression[] | undefined {
  if (callee.keepsItemsOf !== undefined) return [args[callee.keepsItemsOf]];
  return callee.typeRule === "inserted" ? [args[0], args[2]] : undefined;
}

/** The expressions that an expression takes all of its items from, unchanged; `undefined` if it may make its own. */
export function itemSources(
  expression: Expression,
  variables: ReadonlyMap<Variable, Expression>,
): readonly Expression[] | undefined {
  const only = (source: Expression | undefined): Expression[] | undefined => source && [source];
  switch (expression.kind) {
    case "Variable":
      return only(variables.get(expression.variable));
    case "Global":
      return expression.global.isExternal ? undefined : only(expression.global.value);
    case "UserCall":
      return only(expression.callee.body);
    case "BuiltInCall":
      return callSources(expression);
    default: {
      const sources = childrenWithRole(expression, SOURCE);
      return sources.length === 0 ? undefined : sources;
    }
  }
}
