import type { Expression, ExpressionKind, ExpressionOf } from "../expression/expression.js";
import { builtInRules } from "./built-ins.js";
import { comparisonRules } from "./comparisons.js";
import { constructorRules } from "./constructors.js";
import { controlRules } from "./control.js";
import { conversionRules } from "./conversions.js";
import { flworRules } from "./flwor.js";
import { functionRules } from "./functions.js";
import { linkRules } from "./links.js";
import { operatorRules } from "./operators.js";
import { pathRules } from "./paths.js";
import { primaryRules } from "./primaries.js";
import type { Rule } from "./walk.js";

export type Rules<Kind extends ExpressionKind> = { readonly [K in Kind]: Rule<ExpressionOf<K>> };

let rules: ReadonlyMap<string, Rule<Expression>> | undefined;

function collectRules(): ReadonlyMap<string, Rule<Expression>> {
  const all: Rules<ExpressionKind> = {
    ...primaryRules,
    ...pathRules,
    ...operatorRules,
    ...comparisonRules,
    ...controlRules,
    ...flworRules,
    ...conversionRules,
    ...builtInRules,
    ...functionRules,
    ...linkRules,
    ...constructorRules,
  };
  // One shape for all, so that reading a rule is quick.
  const entries = Object.entries<Rule<Expression>>(all);
  return new Map(entries.map(([kind, { evaluate, iterate }]) => [kind, { evaluate, iterate }]));
}

export function allRules(): ReadonlyMap<string, Rule<Expression>> {
  rules ??= collectRules();
  return rules;
}

export function ruleFor({ kind }: Expression): Rule<Expression> {
  return allRules().get(kind) ?? {};
}
