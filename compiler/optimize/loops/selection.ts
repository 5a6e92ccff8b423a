import { build, call } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { isSingleBoolean } from "../../expression/lattice/index.js";
import type { Variable } from "../../expression/module.js";
import { isPositional, isPure, usesFocus } from "../../expression/properties/properties.js";
import { rename } from "../../expression/substitute.js";
import { allOf, focusOn, inDocumentOrder } from "../forms.js";
import { argumentOf, conjunctsOf, isExactlyOne } from "../patterns.js";

export interface Condition {
  /** The variable by which `test` knows the item. */
  readonly item: Variable;
  readonly test: Expression;
}

/** The items of a source that meet some conditions, none of which depends on a position. */
export interface Selection {
  readonly source: Expression;
  readonly conditions: readonly Condition[];
}

/** Sees `a/b[p]/.[q and r]` as the items of `a/b` that meet p, q and r. */
export function selectionOf(expression: Expression): Selection {
  switch (expression.kind) {
    case "Filter": {
      const { predicate, focus } = expression;
      if (!isSingleBoolean(predicate.type) || isPositional(predicate, focus) || !isPure(predicate)) break;
      return narrowed(selectionOf(expression.source), focus.item, conjunctsOf(predicate));
    }
    case "SimpleMap": {
      const { source: step, conditions } = selectionOf(expression.step);
      if (conditions.length === 0 || conditions.some(({ test }) => usesFocus(test, expression.focus))) break;
      return { source: build({ ...expression, step }, expression.span), conditions };
    }
    case "DocumentOrder": {
      const { source, conditions } = selectionOf(expression.operand);
      if (conditions.length === 0) break;
      return { source: inDocumentOrder(source), conditions };
    }
  }
  return { source: expression, conditions: [] };
}

/** A test of whether any item is selected, which stops at the first. */
export interface Search {
  readonly test: "exists" | "empty";
  readonly selection: Selection;
}

/** A quantifier searches for an item that makes a `some` true, or an `every` false. */
export function searchOf(expression: Expression): Search | undefined {
  if (expression.kind === "BuiltInCall") {
    const test = expression.callee.aggregate;
    return test === "exists" || test === "empty" ? { test, selection: selectionOf(expression.args[0]) } : undefined;
  }
  if (expression.kind !== "Quantified" || !isPure(expression)) return undefined;
  const { quantifier, source, variable, condition } = expression;
  const tests = conjunctsOf(quantifier === "some" ? condition : negationOf(condition));
  return {
    test: quantifier === "some" ? "exists" : "empty",
    selection: narrowed(selectionOf(source), variable, tests),
  };
}

function negationOf(condition: Expression): Expression {
  const negated = argumentOf(condition, "not");
  if (negated !== undefined && isSingleBoolean(negated.type)) return negated;
  if (condition.kind === "ValueComparison" && condition.operator === "ne") {
    const isTotal = isExactlyOne(condition.left) && isExactlyOne(condition.right);
    if (isTotal) return build({ ...condition, operator: "eq" }, condition.span);
  }
  return call("not", [condition], condition.span);
}

function narrowed({ source, conditions }: Selection, item: Variable, tests: readonly Expression[]): Selection {
  return { source, conditions: [...conditions, ...tests.map((test) => ({ item, test }))] };
}

export function selected({ source, conditions }: Selection): Expression {
  if (conditions.length === 0) return source;
  const { span } = conditions[0].test;
  const focus = focusOn(source);
  const tests = conditions.map(({ item, test }) => rename(test, item, focus.item));
  return build({ kind: "Filter", source, focus, predicate: allOf(tests, span) }, span);
}
