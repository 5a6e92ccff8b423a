import type { Expression, Shape } from "./expression.js";
import type { FactsTable, KindFacts, Loop } from "./kind-facts.js";
import type { Behaviour } from "./properties/behaviour.js";
import { CONSTRUCTOR_FACTS } from "./shapes/constructors.js";
import { CONTROL_FACTS } from "./shapes/control.js";
import { CONVERSION_FACTS } from "./shapes/conversions.js";
import { DISPATCH_FACTS } from "./shapes/dispatch.js";
import { FUNCTION_FACTS } from "./shapes/functions.js";
import { LINK_FACTS } from "./shapes/links.js";
import { OPERATOR_FACTS } from "./shapes/operators.js";
import { PATH_FACTS } from "./shapes/paths.js";
import { PRIMARY_FACTS } from "./shapes/primaries.js";
import { WALK_FACTS } from "./shapes/walk.js";

const DECLARED: FactsTable<Shape> = {
  ...PRIMARY_FACTS,
  ...PATH_FACTS,
  ...OPERATOR_FACTS,
  ...CONTROL_FACTS,
  ...DISPATCH_FACTS,
  ...WALK_FACTS,
  ...CONVERSION_FACTS,
  ...FUNCTION_FACTS,
  ...LINK_FACTS,
  ...CONSTRUCTOR_FACTS,
};

/** Every entry has the same fields in the same order, so that reading one is quick. */
const FACTS: Record<string, KindFacts<Shape>> = {};
for (const [kind, { operands, binds, loop, details, behaviour, reads }] of Object.entries<KindFacts<Shape>>(DECLARED)) {
  FACTS[kind] = { operands, binds, loop, details, behaviour, reads };
}

export function factsOf({ kind }: Shape): KindFacts<Shape> {
  return FACTS[kind];
}

/** Of an expression that evaluates operands for each item of its first one. */
export function loopOf(expression: Expression): Loop | undefined {
  return factsOf(expression).loop?.(expression);
}

/** The behaviour of a type-checked expression, apart from its operands'. */
export function ownBehaviour(expression: Expression): Behaviour {
  return factsOf(expression).behaviour(expression);
}
