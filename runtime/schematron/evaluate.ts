import { XQueryError } from "../errors/errors.js";
import { pathToNode } from "../functions/path.js";
import type { ItemOutput } from "../output/output.js";
import type { Locator } from "../query/query.js";
import type { DynamicContext } from "../run/context.js";
import { located } from "../run/run.js";
import type { Outcomes } from "./outcomes.js";
import { placeOf } from "./place.js";
import type { Schema } from "./schema.js";

/** A schema, as a back end hands it to the entry points. */
export interface Validator {
  /** Writes what `Outcomes` reads. */
  evaluate(context: DynamicContext, out: ItemOutput): void;
  readonly locate?: Locator;
  readonly schema: Schema;
}

/** Runs the rules. A dynamic error is told which of them raised it, and on which node. */
export function evaluateRules(validator: Validator, context: DynamicContext, outcomes: Outcomes): void {
  try {
    validator.evaluate(context, outcomes);
  } catch (thrown) {
    const error = located(thrown, validator.locate);
    if (error instanceof XQueryError) error.message += whereabouts(context, outcomes);
    throw error;
  }
}

function whereabouts(context: DynamicContext, { current }: Outcomes): string {
  if (current === undefined) return "";
  const { rule, check, node } = current;
  const checkName = `the ${check.isReport ? "report" : "assert"} ${check.id ?? `"${check.test}"`}`;
  const ruleId = rule.labels?.id;
  const ruleName = `the rule ${ruleId === undefined ? "" : `${ruleId} `}for "${rule.context}"`;
  const place = placeOf(node);
  const position = place === undefined ? "" : ` (line ${place.line}, column ${place.column})`;
  return `, in ${checkName} of ${ruleName}, at ${pathToNode(context, node)}${position}`;
}
