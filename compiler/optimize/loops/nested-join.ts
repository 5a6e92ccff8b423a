import { build, reference } from "../../expression/build.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import {
  canFail,
  costOf,
  isPositional,
  isPure,
  sizeOf,
  uses,
  usesFocus,
} from "../../expression/properties/properties.js";
import { copy, rename } from "../../expression/substitute.js";
import { mapChildren } from "../../expression/traverse.js";
import { focusOn } from "../forms.js";
import { type Join, join } from "./join.js";
import { joinSidesOf } from "./join-sides.js";
import type { Scope, Scopes } from "./scopes.js";
import { type Selection, selectionOf } from "./selection.js";

// Joins where the selection is in the step of a map, so that its source changes with the map's item.

type SimpleMap = ExpressionOf<"SimpleMap">;

/** A source cheaper than one descendant step is taken to have few items. */
const MOST_COST_OF_FEW = 99;
const MOST_COPIED = 30;

export function nestedJoin(map: SimpleMap, scope: Scope, scopes: Scopes): Join | undefined {
  if (isPositional(map.step, map.focus) || !isPure(map.source)) return undefined;
  if (scopes.homeOf(map.source).loops >= scope.loops) return undefined;
  return joinInEach(map, scope, scopes) ?? semiJoin(map, scope, scopes);
}

/** `/a/b[@k = $x][1]` → `(/a ! INDEX(b, @k)) ! .($x)[1]`: an index for each `a`, since positions count within it. */
function joinInEach({ source, focus, step, span }: SimpleMap, scope: Scope, scopes: Scopes): Join | undefined {
  if ((step.kind !== "Slice" && step.kind !== "LastItem") || costOf(source) > MOST_COST_OF_FEW) return undefined;
  if (canFail(step)) return undefined;
  scopes.place(focus.item, scopes.homeOf(source));
  const found = join(selectionOf(step.source), scope, scopes);
  if (found?.name !== "hashJoin") return undefined;
  const indexes = build({ kind: "SimpleMap", source, focus, step: found.index }, span);
  const each = focusOn(indexes);
  const withIndex = (operand: Expression): Expression =>
    operand === found.index ? reference(each.item, span) : mapChildren(operand, withIndex);
  const probing = build({ ...step, source: withIndex(found.expression) }, step.span);
  if (usesFocus(probing, focus)) return undefined;
  return { ...found, expression: build({ kind: "SimpleMap", source: indexes, focus: each, step: probing }, span) };
}

/** `S ! (b[@k = $x] ! E)` → `S[b/@k = $x] ! (b[@k = $x] ! E)`, as a join: the other items of S give nothing. */
function semiJoin(map: SimpleMap, scope: Scope, scopes: Scopes): Join | undefined {
  const { source: inner, conditions } = leadingSelection(map.step);
  if (conditions.length === 0 || !isPure(inner) || sizeOf(inner) > MOST_COPIED) return undefined;
  const [{ item, test }] = conditions;
  if (canFail(inner) || canFail(test) || sizeOf(test) > MOST_COPIED) return undefined;
  const isProbe = (operand: Expression): boolean => !uses(operand, item) && !usesFocus(operand, map.focus);
  const sides = joinSidesOf(copy(test)).find(({ operator, probe }) => operator === "eq" && isProbe(probe));
  if (sides === undefined || (test.kind !== "GeneralComparison" && test.kind !== "ValueComparison")) return undefined;
  const each = focusOn(inner);
  const step = rename(sides.key, item, each.item);
  const left = build({ kind: "SimpleMap", source: copy(inner), focus: each, step }, test.span);
  const { operator, collation, namespaces, probe: right } = sides;
  const { comparer, span } = test;
  const hasMatch = build(
    { kind: "GeneralComparison", operator, left, right, comparer, collation, namespaces, xpath1Compatible: false },
    span,
  );
  const outer = selectionOf(map.source);
  const selection = { ...outer, conditions: [...outer.conditions, { item: map.focus.item, test: hasMatch }] };
  const found = join(selection, scope, scopes);
  return found && { ...found, expression: build({ ...map, source: found.expression }, map.span) };
}

/** A selection without whose items the expression is empty. */
function leadingSelection(expression: Expression): Selection {
  const selection = selectionOf(expression);
  if (selection.conditions.length > 0) return selection;
  if (expression.kind === "SimpleMap") return leadingSelection(expression.source);
  const first = expression.kind === "Flwor" ? expression.clauses[0] : undefined;
  return first?.kind === "for" && !first.allowingEmpty ? leadingSelection(first.source) : selection;
}
