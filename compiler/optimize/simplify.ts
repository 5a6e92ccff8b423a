import { build, letClause, literal } from "../expression/build.js";
import type { Clause, GroupByClause } from "../expression/clause.js";
import type { Expression, ExpressionKind, ExpressionOf } from "../expression/expression.js";
import { loopOf } from "../expression/kinds.js";
import type { Variable } from "../expression/module.js";
import { nodeOrderOf } from "../expression/properties/node-order.js";
import { canFail } from "../expression/properties/properties.js";
import { copy } from "../expression/substitute.js";
import { mapChildren, mapClause, mapLoop } from "../expression/traverse.js";
import { withEqualCallsMerged } from "./control/equal-calls.js";
import { canInlineVariable } from "./flwor/inline-variable.js";
import { flwor } from "./forms.js";
import { canCopyFunction } from "./functions/copy-function.js";
import type { RewriteLog } from "./log.js";
import { anchorOf } from "./paths/shared-root.js";
import { givesNodes, isExactlyOne, isReferenceTo } from "./patterns.js";
import type { Facts, RewriteTable } from "./rewrite.js";
import { findUsages, type Usages } from "./usage.js";
import { foldConstant } from "./values/fold-constant.js";

/** One bottom-up pass of a table's rewrites over a body, with variables inlined on the way down. */
export function simplify(body: Expression, table: RewriteTable, facts: Facts, log: RewriteLog): Expression {
  return new Simplifier(findUsages(body), table, facts, log).visit(body);
}

class Simplifier {
  private readonly inlined = new Map<Variable, Expression>();
  /** The variables that give way to a copy of their value at each reference. */
  private readonly copied = new Map<Variable, Expression>();
  /** Those to which no rewrite applies. */
  private readonly settled = new Set<Expression>();

  constructor(
    private readonly usages: Usages,
    private readonly table: RewriteTable,
    private readonly facts: Facts,
    private readonly log: RewriteLog,
  ) {}

  readonly visit = (expression: Expression): Expression => {
    if (expression.kind === "Variable") return this.visitVariable(expression);
    if (expression.kind === "Literal") return expression;
    if (expression.kind === "Flwor") return this.rewrite(this.visitFlwor(expression));
    if (expression.kind === "SimpleMap") return this.rewrite(this.visitMap(expression));
    // Before the callee is inlined, after which its copies would no longer be equal.
    const merged = expression.kind === "ConstantSwitch" ? withEqualCallsMerged(expression) : expression;
    return this.rewrite(this.visitOperands(merged));
  };

  private visitVariable(reference: ExpressionOf<"Variable">): Expression {
    const copied = this.copied.get(reference.variable);
    return copied === undefined ? (this.inlined.get(reference.variable) ?? reference) : copy(copied);
  }

  private visitOperands(expression: Expression): Expression {
    const loop = loopOf(expression);
    if (loop === undefined) return mapChildren(expression, this.visit);
    return mapLoop(expression, this.visit, (source) => {
      this.learn(loop.variable, source);
      return source;
    });
  }

  /** `one ! step` → `let $item := one return step`. */
  private visitMap(map: ExpressionOf<"SimpleMap">): Expression {
    const { focus, span } = map;
    const source = this.visit(map.source);
    // `. ! 1` is how position() and last() demand that the query has a context item.
    const isOnlyEvaluated = map.step.kind === "Literal" && (source.kind === "Global" || canFail(source));
    if (!isExactlyOne(source) || isOnlyEvaluated) {
      this.learn(focus.item, source);
      const step = this.visit(map.step);
      return source === map.source && step === map.step ? map : build({ ...map, source, step }, span);
    }
    this.inlined.set(focus.position, literal(1, span)).set(focus.size, literal(1, span));
    const clauses = this.bind(focus.item, source) ? [letClause(focus.item, source)] : [];
    return flwor(clauses, this.visit(map.step), span);
  }

  private visitFlwor(expression: ExpressionOf<"Flwor">): Expression {
    const clauses: Clause[] = [];
    for (const original of expression.clauses) {
      const clause = mapClause(original, this.visit);
      if (clause.kind === "for") this.learn(clause.variable, clause.source);
      if (clause.kind === "groupBy") this.learnGroups(clauses, clause);
      if (clause.kind === "orderBy") for (const { variable, value } of clause.carried) this.learnOrder(variable, value);
      if (clause.kind !== "let" || this.bind(clause.variable, clause.value)) clauses.push(clause);
    }
    const result = this.visit(expression.result);
    const isSame = expression.clauses.every((clause, index) => clause === clauses[index]);
    return isSame && result === expression.result ? expression : flwor(clauses, result, expression.span);
  }

  /** A group of the items of one loop is in the order of that loop's source. */
  private learnGroups(before: readonly Clause[], { carried }: GroupByClause): void {
    const [loop, ...others] = before.filter(({ kind }) => kind !== "let" && kind !== "where");
    if (loop?.kind !== "for" || others.length > 0) return;
    for (const { variable, value } of carried) {
      if (isReferenceTo(value, loop.variable))
        this.facts.orders.set(variable, nodeOrderOf(loop.source, this.facts.orders));
    }
  }

  /** Whether the variable still needs its `let`. */
  private bind(variable: Variable, value: Expression): boolean {
    if (canInlineVariable(value, this.usages.get(variable))) {
      if (variable.name !== "item") this.log.push({ name: "inlineVariable", span: value.span });
      this.inlined.set(variable, value);
      return false;
    }
    if (canCopyFunction(value, this.usages.get(variable))) {
      this.log.push({ name: "copyFunction", span: value.span });
      this.copied.set(variable, value);
      return false;
    }
    this.learn(variable, value);
    this.learnOrder(variable, value);
    return true;
  }

  private learnOrder(variable: Variable, value: Expression): void {
    if (givesNodes(value)) this.facts.orders.set(variable, nodeOrderOf(value, this.facts.orders));
  }

  private learn(variable: Variable, source: Expression): void {
    const anchor = givesNodes(source) ? anchorOf(source, this.facts) : undefined;
    if (anchor === undefined) this.facts.anchors.delete(variable);
    else this.facts.anchors.set(variable, anchor);
  }

  /** Rewrites an expression until nothing applies, and likewise the new operands that a rewrite makes. */
  private readonly rewrite = (expression: Expression): Expression => {
    if (expression.kind === "Variable" || expression.kind === "Literal") return expression;
    if (this.settled.has(expression)) return expression;
    const rewritten = this.applyFirst(expression.kind, expression) ?? this.fold(expression);
    if (rewritten !== undefined) return this.settle(rewritten);
    this.settled.add(expression);
    return expression;
  };

  private readonly settle = (expression: Expression): Expression =>
    this.settled.has(expression) ? expression : this.rewrite(mapChildren(expression, this.settle));

  private applyFirst<Kind extends ExpressionKind>(kind: Kind, expression: ExpressionOf<Kind>): Expression | undefined {
    const rewrites = this.table[kind];
    for (const name in rewrites) {
      const rewritten = rewrites[name](expression, this.facts);
      if (rewritten === undefined) continue;
      this.log.push({ name, span: expression.span });
      return rewritten;
    }
    return undefined;
  }

  private fold(expression: Expression): Expression | undefined {
    const folded = foldConstant(expression);
    if (folded !== undefined) this.log.push({ name: "foldConstant", span: expression.span });
    return folded;
  }
}
