import type { Expression, ExpressionKind, ExpressionOf } from "../expression/expression.js";
import type { GlobalVariable, UserFunction, Variable } from "../expression/module.js";
import type { NodeOrder } from "../expression/properties/node-order.js";

/** What is known about the declarations in scope. */
export interface Facts {
  readonly orders: Map<Variable | GlobalVariable, NodeOrder>;
  /** For a variable that holds nodes, a cheap expression for one node that is in the same tree as all of them. */
  readonly anchors: Map<Variable, Expression>;
  /** Small, already simplified, and not how a recursion comes back to itself. */
  readonly inlinable: Set<UserFunction>;
}

/** Gives an expression with the same value and no wider a type, or `undefined` if it does not apply. */
export type Rewrite<Kind extends ExpressionKind> = (
  expression: ExpressionOf<Kind>,
  facts: Facts,
) => Expression | undefined;

/** For each kind of expression, its rewrites by name, in the order in which they are tried. */
export type RewriteTable = { readonly [Kind in ExpressionKind]?: Readonly<Record<string, Rewrite<Kind>>> };
