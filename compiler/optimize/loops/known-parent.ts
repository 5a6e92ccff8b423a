import { build, reference } from "../../expression/build.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import type { Variable } from "../../expression/module.js";
import { isPositional, uses } from "../../expression/properties/properties.js";
import { rename } from "../../expression/substitute.js";
import { mapChildren } from "../../expression/traverse.js";
import type { RewriteLog } from "../log.js";
import { isReferenceTo } from "../patterns.js";

/**
 * `a/b ! f(..)` → `a ! (b ! f($a))`, so that what depends on the parent alone can be lifted out of the inner loop.
 * It comes after the joins, which may take `../@id` for a key.
 */
export function useKnownParents(body: Expression, log: RewriteLog): Expression {
  const visit = (original: Expression): Expression => {
    const expression = mapChildren(original, visit);
    const rewritten = expression.kind === "SimpleMap" ? inMap(expression) : inFilter(expression);
    if (rewritten !== undefined) log.push({ name: "knownParent", span: expression.span });
    return rewritten ?? expression;
  };
  return visit(body);
}

function inFilter(filter: Expression): Expression | undefined {
  if (filter.kind !== "Filter") return undefined;
  const predicate = withParent(filter.predicate, filter.focus.item, filter.source);
  return predicate && build({ ...filter, predicate }, filter.span);
}

function inMap(map: ExpressionOf<"SimpleMap">): Expression | undefined {
  const { source, focus, span } = map;
  const isNested = source.kind === "SimpleMap" && !isPositional(map.step, focus);
  const children = isNested ? source.step : source;
  const step = withParent(map.step, focus.item, children);
  if (step === undefined) return undefined;
  const inner = build({ ...map, source: children, step }, span);
  return isNested ? build({ ...source, step: inner }, span) : inner;
}

/** The variable that holds the parent of all these nodes. */
function parentOf(nodes: Expression): Variable | undefined {
  if (nodes.kind === "Filter" || nodes.kind === "Slice") return parentOf(nodes.source);
  if (nodes.kind !== "AxisStep" || (nodes.axis !== "child" && nodes.axis !== "attribute")) return undefined;
  return nodes.origin.kind === "Variable" ? nodes.origin.variable : undefined;
}

/** `undefined` if nothing in `body` steps to the parent of `child`, which is one of `children`. */
function withParent(body: Expression, child: Variable, children: Expression): Expression | undefined {
  const parent = parentOf(children);
  if (parent === undefined) return undefined;
  const replace = (expression: Expression): Expression => {
    if (!uses(expression, child)) return expression;
    const { span } = expression;
    if (expression.kind === "AxisStep" && expression.axis === "parent" && isReferenceTo(expression.origin, child)) {
      const origin = reference(parent, span);
      const { test } = expression;
      return test.kind === "node" && test.nodeKind === undefined
        ? origin
        : build({ ...expression, axis: "self", origin }, span);
    }
    const replaced = mapChildren(expression, replace);
    const isOnParent = replaced.kind === "SimpleMap" && isReferenceTo(replaced.source, parent);
    return isOnParent && !isPositional(replaced.step, replaced.focus)
      ? rename(replaced.step, replaced.focus.item, parent)
      : replaced;
  };
  const replaced = replace(body);
  return replaced === body ? undefined : replaced;
}
