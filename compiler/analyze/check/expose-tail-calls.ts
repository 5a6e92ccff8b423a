import { build, emptySequence, literal } from "../../expression/build.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { addTailCalls, mapTailOperands } from "../../expression/tails.js";

/** Where nothing is left to do after a call at the end of `or`, `and` or `where`, makes it the branch of an `if`. */
export function exposeTailCalls(body: Expression): Expression {
  const choice = asChoice(body);
  if (choice === undefined) return mapTailOperands(body, exposeTailCalls) ?? body;
  const exposed = exposeTailCalls(choice);
  return addTailCalls(exposed, new Set()) ? exposed : body;
}

function asChoice(expression: Expression): Expression | undefined {
  if (expression.kind === "Logical") return logicalAsChoice(expression);
  return expression.kind === "Flwor" ? whereAsChoice(expression) : undefined;
}

/** `A or B` → `if (A) then true() else B`, and `A and B` → `if (A) then B else false()`. */
function logicalAsChoice({ operator, operands, span }: ExpressionOf<"Logical">): Expression | undefined {
  if (operands.length < 2) return undefined;
  const leading = operands.slice(0, -1);
  const condition = leading.length === 1 ? leading[0] : build({ kind: "Logical", operator, operands: leading }, span);
  const last = operands[operands.length - 1];
  const [result, otherwise] = operator === "or" ? [literal(true, span), last] : [last, literal(false, span)];
  return build({ kind: "Conditional", branches: [{ condition, result }], otherwise }, span);
}

/** Each `where` makes the tree two levels deeper. */
const MOST_CLAUSES = 16;

/** `let … where P return E` → `let … return if (P) then E else ()`. */
function whereAsChoice({ clauses, result, span }: ExpressionOf<"Flwor">): Expression | undefined {
  if (clauses.length > MOST_CLAUSES || clauses.some(({ kind }) => kind !== "let" && kind !== "where")) return undefined;
  if (clauses.every(({ kind }) => kind === "let")) return undefined;
  return clauses.reduceRight((rest, clause) => {
    if (clause.kind !== "where") return build({ kind: "Flwor", clauses: [clause], result: rest }, span);
    const branches = [{ condition: clause.condition, result: rest }];
    return build({ kind: "Conditional", branches, otherwise: emptySequence(span) }, span);
  }, result);
}
