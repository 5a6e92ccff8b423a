import type { Expression } from "../../expression/expression.js";
import { children } from "../../expression/traverse.js";
import type { Usage } from "../usage.js";
import { isWorthInlining } from "./inline-function.js";

/** `let $f := function($x) { B } return F($f)` → `F(function($x) { B })`, at each use, for a small function. */
export function canCopyFunction(value: Expression, usage: Usage | undefined): boolean {
  if (value.kind !== "InlineFunction" || usage === undefined) return false;
  return isWorthInlining(value.body, usage.references) && !hasDynamicCall(value.body);
}

/** Such a function may be handed itself, and would then unfold further in each round. */
function hasDynamicCall(expression: Expression): boolean {
  return expression.kind === "DynamicCall" || children(expression).some(hasDynamicCall);
}
