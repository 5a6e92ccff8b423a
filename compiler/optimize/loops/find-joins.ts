import { call } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { Variable } from "../../expression/module.js";
import { isPure } from "../../expression/properties/properties.js";
import type { RewriteLog } from "../log.js";
import { join } from "./join.js";
import { probeSet } from "./probe-set.js";
import { type Scope, Scopes } from "./scopes.js";
import { selectionOf, witnessesOf } from "./selection.js";

/** A body, and how it is entered. */
export interface Body {
  readonly expression: Expression;
  readonly parameters: readonly Variable[];
  readonly isFunction: boolean;
  /** Whether what depends on no parameter may be kept from one call to the next. */
  readonly repeats: boolean;
}

/** Puts indexes in place of nested loops. Each stands where it is probed, until `shareWork` lifts it. */
export function findJoins(body: Body, log: RewriteLog): Expression {
  const scopes = new Scopes(visit);
  const considered = new Set<Expression>();

  function visit(expression: Expression, scope: Scope): Expression {
    if (expression.kind === "GeneralComparison" && !considered.has(expression)) {
      considered.add(expression);
      const probed = probeSet(expression, scope, scopes);
      if (probed !== undefined) return replace("probeSet", expression, probed, scope);
    } else if (expression.kind === "Quantified") {
      const found = scope.loops > 0 && isPure(expression) ? join(witnessesOf(expression), scope, scopes) : undefined;
      const test = expression.quantifier === "some" ? "exists" : "empty";
      if (found) return replace(found.name, expression, call(test, [found.expression], expression.span), scope);
    } else if (scope.loops > 0) {
      const found = join(selectionOf(expression), scope, scopes);
      if (found !== undefined) return replace(found.name, expression, found.expression, scope);
    }
    return scopes.visitOperands(expression, scope);
  }

  function replace(name: string, original: Expression, replacement: Expression, scope: Scope): Expression {
    log.push({ name, span: original.span });
    return scopes.visitOperands(replacement, scope);
  }

  return visit(body.expression, scopes.enter(scopes.outermost, body.parameters, body.repeats));
}
