import type { RunOptions } from "../runtime/run/options.js";
import type { Validator } from "../runtime/schematron/evaluate.js";
import type { Validation } from "../runtime/schematron/findings.js";
import { runSvrl } from "../runtime/schematron/svrl.js";
import { runValidate, runValidityTest } from "../runtime/schematron/validate.js";

/** A Schematron schema that is ready to run. `input` is a document or an element. */
export interface PreparedValidator {
  validate(input: unknown, options?: RunOptions): Validation;
  /** Whether the input is valid. Stops at the first error. */
  test(input: unknown, options?: RunOptions): boolean;
  /** The report as SVRL. */
  serialize(input: unknown, options?: RunOptions): string;
}

export function preparedValidator(validator: Validator): PreparedValidator {
  return {
    validate: (input, options) => runValidate(validator, input, options),
    test: (input, options) => runValidityTest(validator, input, options),
    serialize: (input, options) => runSvrl(validator, input, options),
  };
}
