import type { DynamicContext } from "../run/context.js";
import type { RunOptions } from "../run/options.js";
import { runRules, type Validator } from "./evaluate.js";
import { findingOf, type Validation } from "./findings.js";
import { Outcomes, type Violation } from "./outcomes.js";
import type { Rule } from "./schema.js";

class Violations extends Outcomes {
  /** Sparse. */
  readonly byPattern: Violation[][] = [];

  protected violate({ pattern }: Rule, violation: Violation): void {
    this.byPattern[pattern] ??= [];
    this.byPattern[pattern].push(violation);
  }
}

class FirstError extends Outcomes {
  protected violate(): void {
    this.done = !this.isValid;
  }
}

function validationOf({ isValid, byPattern }: Violations, context: DynamicContext): Validation {
  return { valid: isValid, findings: byPattern.flat().map((violation) => findingOf(context, violation)) };
}

export function runValidate(validator: Validator, input?: unknown, options?: RunOptions): Validation {
  return runRules(validator, input, options, () => new Violations(validator.schema), validationOf);
}

export function runValidityTest(validator: Validator, input?: unknown, options?: RunOptions): boolean {
  const createReader = (): Outcomes => new FirstError(validator.schema);
  return runRules(validator, input, options, createReader, ({ isValid }) => isValid);
}
