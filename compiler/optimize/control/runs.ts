import { build } from "../../expression/build.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";

/** How to turn neighbouring branches that test one value into a single choice. */
export interface RunRewrite<Test> {
  /** `undefined` for a condition of another form. */
  read(condition: Expression): Test | undefined;
  agree(first: Test, next: Test): boolean;
  isWorthwhile(tests: readonly Test[]): boolean;
  rewrite(cases: readonly (Test & { readonly result: Expression })[], otherwise: Expression): Expression;
}

/** Rewrites the first such run of branches, and leaves those before and after it as they are. */
export function rewriteRun<Test>(
  { branches, otherwise, span }: ExpressionOf<"Conditional">,
  how: RunRewrite<Test>,
): Expression | undefined {
  const chain = (part: typeof branches, last: Expression): Expression =>
    part.length === 0 ? last : build({ kind: "Conditional", branches: part, otherwise: last }, span);
  for (let start = 0; start < branches.length; ) {
    const cases: (Test & { readonly result: Expression })[] = [];
    while (start + cases.length < branches.length) {
      const { condition, result } = branches[start + cases.length];
      const test = how.read(condition);
      if (test === undefined || (cases.length > 0 && !how.agree(cases[0], test))) break;
      cases.push({ ...test, result });
    }
    if (cases.length > 1 && how.isWorthwhile(cases)) {
      const rest = chain(branches.slice(start + cases.length), otherwise);
      return chain(branches.slice(0, start), how.rewrite(cases, rest));
    }
    start += Math.max(cases.length, 1);
  }
  return undefined;
}
