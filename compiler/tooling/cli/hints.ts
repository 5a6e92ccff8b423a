import { XQueryError } from "../../../runtime/errors/errors.js";
import { missingVariableOf } from "../../present/missing-values.js";

const NO_INPUT = ["XPDY0002", "XTDE0044"];

/** What to type next, for an error that the command line can mend. */
export function hintFor(error: unknown, hasInput: boolean): string | undefined {
  if (!(error instanceof XQueryError)) return undefined;
  const variable = missingVariableOf(error);
  if (variable !== undefined) return `hint: set it with --var ${variable}=VALUE`;
  if (hasInput && /, at \/[^ ]*$/.test(error.message)) return "hint: --locations gives its line";
  if (hasInput || !NO_INPUT.includes(error.code)) return undefined;
  if (error.code === "XTDE0044") return "hint: name an input file after the stylesheet, or a template with --template";
  return "hint: name an input file after the query, or - for standard input";
}
