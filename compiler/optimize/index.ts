import { inferParameterTypes, refreshExpression, refreshTypes } from "../analyze/check/index.js";
import { hasManyFunctions } from "../expression/declarations.js";
import type { Expression } from "../expression/expression.js";
import type { GlobalVariable, Module } from "../expression/module.js";
import { nodeOrderOf } from "../expression/properties/node-order.js";
import { type CallGraph, type Declaration, isFunction } from "./functions/call-graph.js";
import { propagateConstantArguments } from "./functions/constant-argument.js";
import { dropUnusedDeclarations } from "./functions/drop-unused-declaration.js";
import { isWorthInlining } from "./functions/inline-function.js";
import type { RewriteLog } from "./log.js";
import { findJoins } from "./loops/find-joins.js";
import { useKnownParents } from "./loops/known-parent.js";
import { shareWork } from "./loops/share-work.js";
import type { Facts } from "./rewrite.js";
import { simplify } from "./simplify.js";
import { LAST_RESORTS, SIMPLIFICATIONS } from "./tables.js";

export type { RewriteLog } from "./log.js";

const MOST_ROUNDS = 4;

/** Rewrites a type-checked module in place. docs/optimizer.md describes the passes. */
export function optimize(module: Module): RewriteLog {
  const log: RewriteLog = [];
  const facts: Facts = { orders: new Map(), anchors: new Map(), inlinable: new Set() };
  let graph = dropUnusedDeclarations(module, log);
  graph.recordBehaviours();
  if (module.functions.length > 0) inferParameterTypes(module);

  const settled = new Set<Expression>();
  for (let round = 1; round <= MOST_ROUNDS; round++) {
    const logged = log.length;
    simplifyModule(module, graph, facts, settled, log);
    if (log.length === logged) break;
    // Rewrites widen no type, so those of the declarations stay true if they are not inferred again.
    if (!hasManyFunctions(module)) refreshTypes(module);
    else rewriteBodies(module, graph, (body) => (settled.has(body) ? body : refreshExpression(body)));
  }
  if (graph.declarations.length > 0) graph = dropUnusedDeclarations(module, log);

  const globals: GlobalVariable[] = [...module.globals];
  if (module.functions.length > 0) propagateConstantArguments(module, globals, log);
  rewriteBodies(module, graph, (original, owner) => {
    const parameters = owner !== undefined && isFunction(owner) ? owner.parameters : undefined;
    const entry = {
      parameters: parameters?.map(({ variable }) => variable) ?? [],
      isFunction: parameters !== undefined,
      repeats: owner !== undefined && isFunction(owner) && graph.isCalled(owner),
    };
    const simplified = simplify(original, LAST_RESORTS, facts, log);
    const joined = findJoins({ ...entry, expression: simplified }, log);
    return shareWork({ ...entry, expression: useKnownParents(joined, log) }, globals, log);
  });
  module.globals = globals;
  return log;
}

/** `settled` has the bodies that an earlier round left as they were. */
function simplifyModule(
  module: Module,
  graph: CallGraph,
  facts: Facts,
  settled: Set<Expression>,
  log: RewriteLog,
): void {
  rewriteBodies(module, graph, (original, owner) => {
    if (settled.has(original)) return original;
    const body = simplify(original, SIMPLIFICATIONS, facts, log);
    if (body === original) settled.add(body);
    if (owner === undefined) return body;
    if (!isFunction(owner)) {
      if (!owner.isExternal && owner.name !== undefined) facts.orders.set(owner, nodeOrderOf(body, facts.orders));
    } else if (isWorthInlining(body, graph.countCalls(owner)) && !graph.recursive.has(owner)) {
      facts.inlinable.add(owner);
    } else {
      facts.inlinable.delete(owner);
    }
    return body;
  });
}

/** Callees first, and the query's own body, which has no owner, last. */
function rewriteBodies(
  module: Module,
  graph: CallGraph,
  rewrite: (body: Expression, owner: Declaration | undefined) => Expression,
): void {
  for (const declaration of graph.declarations) {
    if (isFunction(declaration)) declaration.body &&= rewrite(declaration.body, declaration);
    else declaration.value &&= rewrite(declaration.value, declaration);
  }
  module.body &&= rewrite(module.body, undefined);
}
