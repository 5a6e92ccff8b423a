import { XQueryError } from "../errors/errors.js";
import { pathToNode } from "../functions/path.js";
import type { ItemOutput } from "../output/output.js";
import type { Locator } from "../query/query.js";
import type { DynamicContext } from "../run/context.js";
import type { RunOptions } from "../run/options.js";
import { createContext, within } from "../run/run.js";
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

/** One call from JavaScript. A dynamic error is told which check raised it, and on which node. */
export function runRules<Reader extends Outcomes, Result>(
  validator: Validator,
  input: unknown,
  options: RunOptions | undefined,
  createReader: (context: DynamicContext) => Reader,
  finish: (outcomes: Reader, context: DynamicContext) => Result,
): Result {
  const context = createContext(input, options);
  const outcomes = createReader(context);
  try {
    return within(context, validator.locate, () => {
      validator.evaluate(context, outcomes);
      return finish(outcomes, context);
    });
  } catch (error) {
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
  return `; in ${checkName} of ${ruleName}, on ${pathToNode(context, node)}${position}`;
}
