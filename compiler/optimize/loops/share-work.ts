import { build, letClause, newVariable, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { isAtMostOne } from "../../expression/lattice/index.js";
import type { GlobalVariable } from "../../expression/module.js";
import { canFailMidway, costOf } from "../../expression/properties/properties.js";
import { addTailCalls } from "../../expression/tails.js";
import { liftedGlobal } from "../forms.js";
import type { RewriteLog } from "../log.js";
import { operandsCutShort } from "./consumers.js";
import type { Body } from "./find-joins.js";
import { mayBeTooLong } from "./length.js";
import { isShareable, type Occurrences, OccurrenceTable } from "./occurrences.js";
import { type Branch, type Scope, Scopes } from "./scopes.js";

/** The work that sharing must save. A sequence has to be stored, where it could have been streamed. */
const LEAST_SAVING_FOR_ITEM = 8;
const LEAST_SAVING_FOR_SEQUENCE = 150;

/**
 * Evaluates once what a loop does not change, and what is written several times. The value goes in a lazy `let`
 * just inside the scope of the last variable that it depends on, so it is computed when and where the query first
 * needs it, and raises no new error. What a function's parameters do not change is added to `globals`.
 * `table` has counted the body. Functions have one table between them, so that they share those globals.
 */
export function shareWork(body: Body, table: OccurrenceTable, globals: GlobalVariable[], log: RewriteLog): Expression {
  const scopes = new Scopes(visit);
  const top = scopes.enter(scopes.outermost, body.parameters, body.repeats);
  const branchTables = new Map<Branch, OccurrenceTable>();
  const cutShort = new Set<Expression>();
  const tailCalls = new Set<Expression>();

  function visit(expression: Expression, scope: Scope): Expression {
    if (expression.kind === "InlineFunction") addTailCalls(expression.body, tailCalls);
    return (canShare(expression) ? share(expression, scope) : undefined) ?? visitOperands(expression, scope);
  }

  function visitOperands(expression: Expression, scope: Scope): Expression {
    for (const operand of operandsCutShort(expression, cutShort.has(expression))) cutShort.add(operand);
    return scopes.visitOperands(expression, scope);
  }

  function canShare(expression: Expression): boolean {
    if (!isShareable(expression) || tailCalls.has(expression)) return false;
    return !(cutShort.has(expression) && canFailMidway(expression));
  }

  function share(expression: Expression, scope: Scope): Expression | undefined {
    const outermost = scopes.homeOf(expression);
    const highest = outermost === scopes.outermost && !body.repeats ? top : outermost;
    // Nothing leaves a case of a switch, but to get out of a loop around the switch.
    const floor = scope.branch?.scope;
    const home = floor?.loops === highest.loops && floor.depth > highest.depth ? floor : highest;
    const isInvariant = home.loops < scope.loops;
    const occurrences = tableOf(home.branch).occurrencesOf(expression);
    if (occurrences.shared === undefined) {
      if (!(isInvariant || isWorthSharing(occurrences)) || mayBeTooLong(expression)) return undefined;
      cutShort.delete(expression);
      occurrences.shared = bind(visitOperands(expression, home), home);
    }
    log.push({ name: isInvariant ? "liftInvariant" : "shareSubexpression", span: expression.span });
    return occurrences.shared;
  }

  function tableOf(branch: Branch | undefined): OccurrenceTable {
    if (branch === undefined) return table;
    let own = branchTables.get(branch);
    if (own === undefined) {
      own = new OccurrenceTable();
      own.count(branch.body, cutShort.has(branch.body));
      branchTables.set(branch, own);
    }
    return own;
  }

  function bind(value: Expression, home: Scope): Expression {
    const { type, span } = value;
    if (home === scopes.outermost) return build({ kind: "Global", global: liftedGlobal(value, globals) }, span);
    const variable = newVariable(value.kind === "JoinIndex" ? "index" : "shared", type);
    home.lets.push(letClause(variable, value, true));
    return reference(variable, span);
  }

  if (body.isFunction) addTailCalls(body.expression, tailCalls);
  return scopes.visitBody(body.expression, top);
}

function isWorthSharing({ first, weight }: Occurrences): boolean {
  return (weight - 1) * costOf(first) >= (isAtMostOne(first.type) ? LEAST_SAVING_FOR_ITEM : LEAST_SAVING_FOR_SEQUENCE);
}
