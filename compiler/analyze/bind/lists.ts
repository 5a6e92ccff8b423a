// Generated queries hold thousands of constants in a row. As one literal, they cost the later passes nothing.
import type { Atomic } from "../../../runtime/atomic/atomic.js";
import { build } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { isXPath1 } from "../../source/span.js";
import type { Syntax, SyntaxOf } from "../../syntax/tree/expressions.js";

/** Fewer comparisons are quickest one by one. */
const SHORTEST_LIST = 5;

export function literalList({ operands, span }: SyntaxOf<"Sequence">): Expression | undefined {
  const values: Atomic[] = [];
  for (const operand of operands) {
    if (operand.kind !== "Literal") return undefined;
    values.push(operand.value);
  }
  return build({ kind: "Literal", values }, span);
}

/** The operands of `E = 1 or E = 2 or …`, with each long run as `E = (1, 2, …)`. */
export function withListsOfConstants(operands: readonly Syntax[]): readonly Syntax[] {
  if (operands.length < SHORTEST_LIST) return operands;
  const runs: { readonly key: string | undefined; readonly tests: Syntax[] }[] = [];
  for (const operand of operands) {
    const key = keyOf(operand);
    const run = runs.at(-1);
    if (key !== undefined && run?.key === key) run.tests.push(operand);
    else runs.push({ key, tests: [operand] });
  }
  return runs.flatMap(({ tests }) => (tests.length < SHORTEST_LIST ? tests : merged(tests)));
}

/** Equal for tests of one value against constants of one type. */
function keyOf(test: Syntax): string | undefined {
  if (test.kind !== "GeneralComparison" || test.operator !== "eq" || isXPath1(test.span)) return undefined;
  const { left, right } = test;
  if (right.kind !== "Literal" || typeof right.value === "object" || !onlySelects(left)) return undefined;
  return `${typeof right.value} ${left.span.file.text.slice(left.span.start, left.span.end)}`;
}

/** Whether it calls nothing, so that one evaluation is as good as several. */
function onlySelects(syntax: Syntax): boolean {
  if (syntax.kind === "Step") return syntax.predicates.every(onlySelects);
  if (syntax.kind !== "Chain") return ["Variable", "Literal", "ContextItem"].includes(syntax.kind);
  return onlySelects(syntax.first) && syntax.links.every((link) => "operand" in link && onlySelects(link.operand));
}

function merged(tests: readonly Syntax[]): Syntax[] {
  const comparisons = tests.filter((test): test is SyntaxOf<"GeneralComparison"> => test.kind === "GeneralComparison");
  const [first] = comparisons;
  const span = { ...first.span, end: tests[tests.length - 1].span.end };
  const operands = comparisons.map(({ right }) => right);
  return [{ ...first, right: { kind: "Sequence", operands, span: first.right.span }, span }];
}
