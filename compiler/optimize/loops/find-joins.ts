import { build, call } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { Variable } from "../../expression/module.js";
import { sizeOf } from "../../expression/properties/properties.js";
import { copy } from "../../expression/substitute.js";
import type { RewriteLog } from "../log.js";
import { join, joinInTree } from "./join.js";
import { nestedJoin } from "./nested-join.js";
import { positionTable } from "./position-table.js";
import { probeSet } from "./probe-set.js";
import { type Scope, Scopes } from "./scopes.js";
import { searchOf, selectionOf } from "./selection.js";

/** A body, and how it is entered. */
export interface Body {
  readonly expression: Expression;
  readonly parameters: readonly Variable[];
  readonly isFunction: boolean;
  /** Whether what depends on no parameter may be kept from one call to the next. */
  readonly repeats: boolean;
}

/** The largest search that is written twice, so that it can be run again without its index. */
const MOST_COPIED = 60;

interface Replacement {
  readonly name: string;
  readonly expression: Expression;
}

/** Puts indexes in place of nested loops. Each stands where it is probed, until `shareWork` lifts it. */
export function findJoins(body: Body, log: RewriteLog): Expression {
  const scopes = new Scopes(visit);
  const sliced = new Set<Expression>();
  /** Those kept beside their replacements, for when an index is of no use. */
  const fallbacks = new Set<Expression>();

  function visit(expression: Expression, scope: Scope): Expression {
    if (fallbacks.has(expression)) return expression;
    if (expression.kind === "Slice") sliced.add(expression.source);
    const replacement = scope.loops > 0 ? replacementOf(expression, scope) : undefined;
    if (replacement !== undefined) log.push({ name: replacement.name, span: expression.span });
    return scopes.visitOperands(replacement?.expression ?? expression, scope);
  }

  function replacementOf(expression: Expression, scope: Scope): Replacement | undefined {
    if (expression.kind === "GeneralComparison") {
      const probed = probeSet(expression, scopes);
      if (probed !== undefined) fallbacks.add(expression);
      return probed && { name: "probeSet", expression: probed };
    }
    const positions = positionTable(expression, scope, scopes);
    if (positions !== undefined) return { name: "positionTable", expression: positions };
    const search = searchOf(expression);
    const selection = search?.selection ?? selectionOf(expression);
    const found = join(selection, scope, scopes) ?? joinInTree(selection, scope, scopes);
    if (found === undefined) return expression.kind === "SimpleMap" ? nestedJoin(expression, scope, scopes) : undefined;
    // Listing a sorted index's matches takes longer than finding the first few in a loop.
    if (search === undefined) return found.name === "sortedJoin" && sliced.has(expression) ? undefined : found;
    const test = call(search.test, [found.expression], expression.span);
    if (!found.mayFailLate || sizeOf(expression) > MOST_COPIED) return { ...found, expression: test };
    const handler = copy(expression);
    fallbacks.add(handler);
    const catches = [{ tests: [{}], variables: [], handler }];
    return { ...found, expression: build({ kind: "TryCatch", body: test, catches }, expression.span) };
  }

  return visit(body.expression, scopes.enter(scopes.outermost, body.parameters, body.repeats));
}
