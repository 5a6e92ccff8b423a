import { build, letClause, newVariable, reference } from "../../expression/build.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import type { Variable } from "../../expression/module.js";
import { uses } from "../../expression/properties/properties.js";
import { mapChildren, mapClause } from "../../expression/traverse.js";
import { argumentOf, isReferenceTo } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** `let $tree := document { E }`, where only its text is read → `let $text := data(document { E })`: no tree is built. */
export const temporaryText: Rewrite<"Flwor"> = (original) => {
  let flwor = original;
  for (const [index, clause] of original.clauses.entries()) {
    if (clause.kind === "let" && clause.value.kind === "DocumentConstructor") flwor = withTextAt(flwor, index) ?? flwor;
  }
  return flwor === original ? undefined : build(flwor, original.span);
};

function withTextAt(flwor: ExpressionOf<"Flwor">, index: number): ExpressionOf<"Flwor"> | undefined {
  const clause = flwor.clauses[index];
  if (clause.kind !== "let") return undefined;
  const value = build({ kind: "Atomize", operand: clause.value }, clause.value.span);
  const reader = new TextReader(clause.variable, newVariable(clause.variable.name, value.type));
  const clauses = flwor.clauses.map((other, at) => {
    if (at === index) return letClause(reader.text, value, clause.isLazy);
    return at < index ? other : mapClause(other, reader.replace);
  });
  const result = reader.replace(flwor.result);
  return reader.needsTree ? undefined : { ...flwor, clauses, result };
}

/** Replaces each reading of a tree's text, until it meets any other use of the tree. */
class TextReader {
  needsTree = false;

  constructor(
    private readonly tree: Variable,
    readonly text: Variable,
  ) {}

  readonly replace = (expression: Expression): Expression => {
    if (this.needsTree || !uses(expression, this.tree)) return expression;
    const text = (): Expression => reference(this.text, expression.span);
    if (expression.kind === "Atomize" && isReferenceTo(expression.operand, this.tree)) return text();
    if (argumentOf(expression, "string")?.kind === "Variable") return mapChildren(expression, text);
    this.needsTree = expression.kind === "Variable";
    return mapChildren(expression, this.replace);
  };
}
