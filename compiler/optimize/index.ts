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
import { type Body, findJoins } from "./loops/find-joins.js";
import { useKnownParents } from "./loops/known-parent.js";
import { OccurrenceTable } from "./loops/occurrences.js";
import { rememberByNode } from "./loops/remember.js";
import { shareWork } from "./loops/share-work.js";
import { declaredAnchors } from "./paths/shared-root.js";
import { usePlainSerializer } from "./plain-result.js";
import type { Facts } from "./rewrite.js";
import { simplify } from "./simplify.js";
import { isStraightLine } from "./straight-line.js";
import { LAST_RESORTS, SIMPLIFICATIONS } from "./tables.js";
import { reduceTemporaryTrees } from "./values/temporary-text.js";

export type { RewriteLog } from "./log.js";

const MOST_ROUNDS = 4;

/** Rewrites a type-checked module in place. docs/optimizer.md describes the passes. */
export function optimize(module: Module): RewriteLog {
  const log: RewriteLog = [];
  const facts: Facts = { orders: new Map(), anchors: declaredAnchors(module), inlinable: new Set() };
  let graph = dropUnusedDeclarations(module, log);
  graph.recordBehaviours();
  if (module.functions.length > 0) {
    reduceTemporaryTrees(module, log);
    inferParameterTypes(module);
  }

  const settled = new Set<Expression>();
  const straight = hasManyFunctions(module) ? new Set<Expression>() : undefined;
  for (let round = 1; round <= MOST_ROUNDS; round++) {
    const logged = log.length;
    simplifyModule(module, graph, facts, settled, straight, log);
    if (log.length === logged) break;
    // Rewrites widen no type, so those of the declarations stay true if they are not inferred again.
    if (!hasManyFunctions(module)) refreshTypes(module);
    else rewriteBodies(module, graph, (body) => (settled.has(body) ? body : refreshExpression(body)));
  }
  if (graph.declarations.length > 0) graph = dropUnusedDeclarations(module, log);

  const globals: GlobalVariable[] = [...module.globals];
  if (module.functions.length > 0) propagateConstantArguments(module, globals, log);
  optimizeLoops(module, graph, facts, globals, straight, log);
  module.globals = globals;
  usePlainSerializer(module);
  return log;
}

function optimizeLoops(
  module: Module,
  graph: CallGraph,
  facts: Facts,
  globals: GlobalVariable[],
  straight: Set<Expression> | undefined,
  log: RewriteLog,
): void {
  const bodyOf = (expression: Expression, owner: Declaration | undefined): Body => {
    const declared = owner !== undefined && isFunction(owner) ? owner : undefined;
    return {
      expression,
      parameters: declared?.parameters.map(({ variable }) => variable) ?? [],
      isFunction: declared !== undefined,
      repeats: declared !== undefined && graph.isCalled(declared),
    };
  };
  const inFunctions = new OccurrenceTable();
  const tables = new Map<Declaration | undefined, OccurrenceTable>();
  rewriteBodies(module, graph, (original, owner) => {
    const body = bodyOf(simplify(original, LAST_RESORTS, facts, log), owner);
    if (straight?.has(original)) {
      straight.add(body.expression);
      return body.expression;
    }
    const joined = useKnownParents(findJoins(body, log), log);
    const table = body.repeats ? inFunctions : new OccurrenceTable();
    table.count(joined, false);
    tables.set(owner, table);
    return joined;
  });
  rewriteBodies(module, graph, (joined, owner) => {
    if (straight?.has(joined)) return joined;
    const shared = shareWork(bodyOf(joined, owner), tables.get(owner) ?? inFunctions, globals, log);
    return rememberByNode(bodyOf(shared, owner), globals, log);
  });
}

/** `settled` has the bodies that need no more rounds. In a large module, the `straight` ones have nothing to join or lift either. */
function simplifyModule(
  module: Module,
  graph: CallGraph,
  facts: Facts,
  settled: Set<Expression>,
  straight: Set<Expression> | undefined,
  log: RewriteLog,
): void {
  rewriteBodies(module, graph, (original, owner) => {
    if (settled.has(original)) return original;
    const body = simplify(original, SIMPLIFICATIONS, facts, log);
    if (straight !== undefined && isStraightLine(body)) straight.add(body);
    if (body === original || straight?.has(body)) settled.add(body);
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
