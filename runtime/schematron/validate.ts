import type { RunOptions } from "../run/options.js";
import { run } from "../run/run.js";
import { evaluateRules, type Validator } from "./evaluate.js";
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

export function runValidate(validator: Validator, input?: unknown, options?: RunOptions): Validation {
  return run(validator.locate, input, options, (context) => {
    const violations = new Violations(validator.schema);
    evaluateRules(validator, context, violations);
    const findings = violations.byPattern.flat().map((violation) => findingOf(context, violation));
    return { valid: violations.isValid, findings };
  });
}

export function runValidityTest(validator: Validator, input?: unknown, options?: RunOptions): boolean {
  return run(validator.locate, input, options, (context) => {
    const firstError = new FirstError(validator.schema);
    evaluateRules(validator, context, firstError);
    return firstError.isValid;
  });
}
