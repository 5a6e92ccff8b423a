import type { Clause } from "../../expression/clause.js";
import type { Expression } from "../../expression/expression.js";
import type { Variable } from "../../expression/module.js";
import { sizeOf } from "../../expression/properties/properties.js";
import { EAGER } from "../../expression/roles.js";
import { childrenWithRole } from "../../expression/traverse.js";

/** A longer one is elaborated in pieces, which the work of its `let`s should stay in. */
const LONGEST_WHOLE_SEQUENCE = 800;

/** A lazy `let` whose variable is certain to be read → an ordinary one, which needs no test at each use. */
export function withNeededLetsEager(
  clauses: readonly Clause[],
  result: Expression,
  isDrained: boolean,
): readonly Clause[] {
  if (!clauses.some((clause) => clause.kind === "let" && clause.isLazy)) return clauses;
  const needed = new Set<Variable>();
  const isWhole = isDrained && result.kind === "Sequence" && sizeOf(result) <= LONGEST_WHOLE_SEQUENCE;
  for (const part of isWhole ? result.operands : [result]) addNeeded(part, needed);
  const settle = (clause: Clause): Clause => {
    if (clause.kind !== "let") needed.clear();
    else if (clause.isLazy && !needed.has(clause.variable)) return clause;
    const first = firstOperandOf(clause);
    if (first !== undefined) addNeeded(first, needed);
    return clause.kind === "let" && clause.isLazy ? { ...clause, isLazy: false } : clause;
  };
  return clauses.toReversed().map(settle).reverse();
}

function firstOperandOf(clause: Clause): Expression | undefined {
  if (clause.kind === "where") return clause.condition;
  if (clause.kind === "let") return clause.value;
  return clause.kind === "for" ? clause.source : undefined;
}

function addNeeded(expression: Expression, needed: Set<Variable>): void {
  if (expression.kind === "Variable") needed.add(expression.variable);
  for (const operand of childrenWithRole(expression, EAGER)) addNeeded(operand, needed);
}
