import { build } from "../../expression/build.js";
import { areEqual } from "../../expression/equality.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import type { UserFunction } from "../../expression/module.js";

/** Cases of a switch that make the same call become one, as those of a template with several alternatives do. */
export function withEqualCallsMerged(choice: ExpressionOf<"ConstantSwitch">): Expression {
  const cases: { constants: readonly (string | number)[]; readonly result: Expression }[] = [];
  const firstByCallee = new Map<UserFunction, (typeof cases)[number]>();
  for (const { constants, result } of choice.cases) {
    const first = result.kind === "UserCall" ? firstByCallee.get(result.callee) : undefined;
    if (first !== undefined && areEqual(first.result, result)) {
      first.constants = [...first.constants, ...constants];
      continue;
    }
    const own = { constants, result };
    cases.push(own);
    if (result.kind === "UserCall") firstByCallee.set(result.callee, own);
  }
  return cases.length === choice.cases.length ? choice : build({ ...choice, cases }, choice.span);
}
