import { build, call, letIn, newVariable, reference } from "../../expression/build.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { isAtMostOne } from "../../expression/lattice/index.js";
import type { GlobalVariable, Variable } from "../../expression/module.js";
import { canFail, canFailMidway, isPure, propertiesOf, uses } from "../../expression/properties/properties.js";
import { NEEDED } from "../../expression/roles.js";
import { copy } from "../../expression/substitute.js";
import { childrenWithRole, forEachDescendant } from "../../expression/traverse.js";
import { testsExistence } from "../../library/traits.js";
import { focusOn, ifThenElse } from "../forms.js";
import type { RewriteLog } from "../log.js";
import { callOwn } from "../own-functions.js";
import { argumentOf, givesNodes } from "../patterns.js";
import type { Body } from "./find-joins.js";
import { Memories } from "./memories.js";
import { type Scope, Scopes } from "./scopes.js";
import { selected, selectionOf } from "./selection.js";
import { findStep, originOfStepUp, withStepAs } from "./upward.js";

/** Up to this position, walking to an item is as quick as looking it up. */
const NEAR_POSITION = 16;

const COUNTED_AXES = ["preceding-sibling", "following-sibling", "preceding"] as const;

/**
 * Keeps what depends only on a node that many turns of a loop share, such as the parent in `sum(../a/@v)`. It comes
 * after `shareWork`, since each memory must stay where it is bound.
 */
export function rememberByNode(body: Body, globals: GlobalVariable[], log: RewriteLog): Expression {
  const pass = new Remembering(body, globals, log);
  return pass.hasWork ? pass.run() : body.expression;
}

class Remembering {
  hasWork = false;
  private readonly scopes = new Scopes((expression, scope) => this.visit(expression, scope));
  private readonly memories: Memories;
  /** The variables that a `let` binds to a step up. */
  private readonly ancestors = new Set<Variable>();

  constructor(
    private readonly body: Body,
    globals: GlobalVariable[],
    private readonly log: RewriteLog,
  ) {
    this.memories = new Memories(this.scopes, body, globals);
    forEachDescendant(body.expression, (expression) => {
      this.hasWork ||= originOfStepUp(expression) !== undefined || isCounted(expression) || isSubscript(expression);
      for (const clause of expression.kind === "Flwor" ? expression.clauses : []) {
        if (clause.kind === "let" && originOfStepUp(clause.value)) this.ancestors.add(clause.variable);
      }
    });
  }

  run(): Expression {
    return this.scopes.visitBody(this.body.expression, this.memories.top);
  }

  private visit(expression: Expression, scope: Scope): Expression {
    const isCandidate = scope.loops > 0 && isAtMostOne(expression.type) && isPure(expression);
    const replacement =
      isCandidate && (this.byAncestor(expression) ?? this.count(expression) ?? this.subscript(expression));
    if (!replacement) return this.scopes.visitOperands(expression, scope);
    this.log.push({ name: "rememberByNode", span: expression.span });
    return replacement;
  }

  /** `sum(../a/@v)` → the value that it had for this parent. */
  private byAncestor(expression: Expression): Expression | undefined {
    const variable = this.innermostOf(expression);
    if (variable === undefined || !isScan(expression)) return undefined;
    if (this.ancestors.has(variable)) return this.memories.remembered(expression, variable, variable);
    const step = findStep(expression, (each) => (originOfStepUp(each) === variable ? variable : undefined));
    if (step === undefined) return undefined;
    const key = newVariable("ancestor", step.type);
    const value = withStepAs(expression, step, key);
    if (uses(value, variable) || (canFail(step) && !isNeededBy(expression, step))) return undefined;
    const remembered = this.memories.remembered(value, key, variable);
    return remembered && letIn(key, step, remembered, expression.span);
  }

  /** `count(preceding-sibling::a)` → a binary search in the parent's `a` children. */
  private count(expression: Expression): Expression | undefined {
    const counted = argumentOf(expression, "count");
    if (counted === undefined) return undefined;
    const { source: step, conditions } = selectionOf(counted);
    if (!isCounted(step) || step.origin.kind !== "Variable" || conditions.some(({ test }) => canFail(test)))
      return undefined;
    const { origin, span } = step;
    const isSibling = step.axis !== "preceding";
    const around = isSibling
      ? build({ ...step, axis: "parent", test: { kind: "node" } }, span)
      : call("root", [origin], span);
    const key = newVariable("ancestor", around.type);
    const focus = focusOn(around);
    const inside = build(
      { ...step, axis: isSibling ? "child" : "descendant-or-self", origin: reference(focus.item, span) },
      span,
    );
    const source = build({ kind: "SimpleMap", source: reference(key, span), focus, step: inside }, span);
    const nodes = selected({ source, conditions });
    // A list that lasts for one turn of an outer loop may cost more than the few counts that it serves.
    if (uses(nodes, origin.variable) || this.scopes.homeOf(nodes, key).loops > 0) return undefined;
    const remembered = this.memories.remembered(nodes, key, origin.variable);
    return remembered && letIn(key, around, callOwn(`count-${step.axis}`, [remembered, origin], span), expression.span);
  }

  /** `$r/a[$i]`, where `$r` is mostly the same node → an item of the list that it had for that node. */
  private subscript(slice: Expression): Expression | undefined {
    if (!isSubscript(slice) || canFailMidway(slice.source)) return undefined;
    const { source, from, span } = slice;
    const variable = this.innermostOf(source);
    if (variable === undefined || !isAtMostOne(variable.type) || variable.type.item.kind !== "node") return undefined;
    const list = this.memories.remembered(copy(source), variable, variable);
    if (list === undefined || canFail(from)) return undefined;
    const isFar = build(
      { kind: "CompareToIntegerConstant", operator: "gt", operand: copy(from), constant: NEAR_POSITION },
      span,
    );
    return ifThenElse(isFar, build({ ...slice, source: list, from: copy(from) }, span), slice, span);
  }

  private innermostOf(expression: Expression): Variable | undefined {
    const home = this.scopes.homeOf(expression);
    return [...propertiesOf(expression).freeVariables].find(
      (each) => this.scopes.homeOf(reference(each, expression.span)) === home,
    );
  }
}

function isNeededBy(expression: Expression, step: Expression): boolean {
  return expression === step || childrenWithRole(expression, NEEDED).some((operand) => isNeededBy(operand, step));
}

function isCounted(step: Expression): step is ExpressionOf<"AxisStep"> & { axis: (typeof COUNTED_AXES)[number] } {
  return step.kind === "AxisStep" && COUNTED_AXES.some((axis) => axis === step.axis);
}

function isSubscript(expression: Expression): expression is ExpressionOf<"Slice"> {
  if (expression.kind !== "Slice" || expression.to !== "from" || expression.from.kind === "Literal") return false;
  return givesNodes(expression.source) && ["AxisStep", "Filter", "SimpleMap"].includes(expression.source.kind);
}

/** Whether it may read many nodes to their end. */
function isScan(root: Expression): boolean {
  let hasStep = false;
  let readsMany = false;
  forEachDescendant(root, (expression) => {
    const { kind } = expression;
    hasStep ||= kind === "AxisStep" && !isAtMostOne(expression.type) && !expression.axis.startsWith("ancestor");
    readsMany ||= kind === "LastItem" || kind === "Filter" || kind === "JoinIndex" || kind === "Quantified";
    readsMany ||=
      kind === "BuiltInCall" &&
      !testsExistence(expression.callee) &&
      expression.args.some(({ type }) => !isAtMostOne(type));
  });
  return hasStep && readsMany;
}
