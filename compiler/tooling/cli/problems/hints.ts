import { XQueryError } from "../../../../runtime/errors/errors.js";
import { lacksStart, missingVariableOf } from "../../../present/missing-values.js";

/** What to type next, for an error that the command line can mend. */
export function hintFor(error: unknown, hasInput: boolean): string | undefined {
  if (!(error instanceof XQueryError)) return undefined;
  const variable = missingVariableOf(error);
  if (variable !== undefined) return `hint: set it with --var ${variable}=VALUE`;
  if (hasInput && /, at \/[^ ]*$/.test(error.message)) return "hint: --locations gives its line";
  if (lacksStart(error)) return "hint: name an input file after the stylesheet, or a template with --template";
  if (hasInput || error.code !== "XPDY0002") return undefined;
  return "hint: name an input file after the query, or - for standard input";
}
