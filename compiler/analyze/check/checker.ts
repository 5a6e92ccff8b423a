import { isSubtype } from "../../../runtime/types/subtype.js";
import { build, letIn, newVariable, reference, narrowed as withNarrowerType } from "../../expression/build.js";
import type { Clause, WindowClause, WindowCondition } from "../../expression/clause.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { loopOf } from "../../expression/kinds.js";
import { isAtomized, isSingle } from "../../expression/lattice/index.js";
import type { Variable } from "../../expression/module.js";
import { mapChildren, mapClause, mapList, mapLoop, withFields } from "../../expression/traverse.js";
import { convertInsideFunction } from "./calls.js";
import { checkFold } from "./fold.js";
import { makeClauseExplicit, makeExplicit, pathSource } from "./make-explicit.js";
import { specialize } from "./specialize.js";
import { ERROR_FIELD_TYPES, itemOf, typeClauseVariables, typeWindowCondition } from "./variable-types.js";

/** The first check of a tree adds its conversions. A refresh finds them in place, and only ever takes some away. */
export type Pass = { readonly kind: "first" } | { readonly kind: "refresh" };

/** Told of each call with its checked arguments, even one that the expression around it then has no use for. */
export type CallListener = (call: ExpressionOf<"UserCall">) => void;

/** Walks a tree in evaluation order, so that each variable has its type before the references to it are reached. */
export class Checker {
  /** The variables that a narrower one stands for in the branch being checked. */
  private readonly narrowed = new Map<Variable, Variable>();

  constructor(
    private readonly pass: Pass,
    private readonly onCall?: CallListener,
  ) {}

  readonly check = (expression: Expression): Expression => {
    const node = this.checkOperands(expression);
    if (node.kind === "UserCall") this.onCall?.(node);
    return specialize(this.pass.kind === "first" ? makeExplicit(node) : node);
  };

  private checkOperands(node: Expression): Expression {
    switch (node.kind) {
      case "Variable": {
        const narrower = this.narrowed.get(node.variable);
        return narrower === undefined ? node : reference(narrower, node.span);
      }
      case "Conditional": {
        if (this.pass.kind === "refresh") return mapChildren(node, this.check);
        const branches = node.branches.map((branch) => {
          const condition = this.check(branch.condition);
          return { condition, result: this.checkGuarded(branch.result, condition) };
        });
        return build({ ...node, branches, otherwise: this.check(node.otherwise) }, node.span);
      }
      case "Fold":
        return checkFold(node, this.check);
      case "Flwor": {
        const clauses = mapList(node.clauses, (clause) => this.checkClause(clause));
        const flwor = withFields(node, { clauses, result: this.check(node.result) });
        return flwor === node ? node : build(flwor, node.span);
      }
      case "TryCatch":
        for (const { field, variable } of node.catches.flatMap((clause) => clause.variables)) {
          variable.type = ERROR_FIELD_TYPES[field];
        }
        return mapChildren(node, this.check);
      case "InlineFunction":
        if (this.pass.kind === "refresh") return mapChildren(node, this.check);
        return convertInsideFunction(node, this.check);
      default:
        return this.checkPlain(node);
    }
  }

  /** Where `$v instance of xs:T` holds, `result` → `let $v := $v treat as xs:T return result`, so that it is unboxed. */
  private checkGuarded(result: Expression, guard: Expression): Expression {
    if (guard.kind !== "InstanceOf" || guard.operand.kind !== "Variable") return this.check(result);
    const { operand, required } = guard;
    const { variable } = operand;
    const isGain = isSingle(required) && isAtomized(required) && !isSubtype(operand.type, required);
    if (!isGain || this.narrowed.has(variable)) return this.check(result);
    const value = withNarrowerType(operand, required);
    const narrower = newVariable(variable.name, value.type);
    this.narrowed.set(variable, narrower);
    const body = this.check(result);
    this.narrowed.delete(variable);
    return letIn(narrower, value, body, result.span);
  }

  /** A variable that is not a loop's keeps the type that it was made with. */
  private checkPlain(node: Expression): Expression {
    const loop = loopOf(node);
    if (loop === undefined) return mapChildren(node, this.check);
    return mapLoop(node, this.check, (checkedSource) => {
      const source = node.kind === "Path" && this.pass.kind === "first" ? pathSource(checkedSource) : checkedSource;
      loop.variable.type = itemOf(source.type);
      return source;
    });
  }

  private checkClause(original: Clause): Clause {
    const typed = original.kind === "window" ? this.checkWindow(original) : mapClause(original, this.check);
    const clause = this.pass.kind === "first" ? makeClauseExplicit(typed) : typed;
    typeClauseVariables(clause);
    return clause;
  }

  private checkWindow(clause: WindowClause): Clause {
    const source = this.check(clause.source);
    const checkCondition = (condition: WindowCondition): WindowCondition => {
      typeWindowCondition(condition, source.type);
      return withFields(condition, { when: this.check(condition.when) });
    };
    return withFields(clause, {
      source,
      start: checkCondition(clause.start),
      end: clause.end && checkCondition(clause.end),
    });
  }
}
