import type { Expression } from "../../expression/expression.js";
import { mustRun, propertiesOf } from "../../expression/properties/properties.js";
import { isAtHand } from "../patterns.js";
import type { Usage } from "../usage.js";

/** A long chain of `let`s must not become a tree too deep to walk. */
const MOST_HEIGHT = 40;

/** `let $x := E return F($x)` → `F(E)`, where E is at hand, or is used at most once and not in a loop or a `try`. */
export function canInlineVariable(value: Expression, usage: Usage | undefined): boolean {
  if (isAtHand(value)) return true;
  if (usage === undefined || usage.uses > 1 || mustRun(value)) return false;
  return propertiesOf(value).height <= MOST_HEIGHT;
}
