import type { XQueryError } from "../../runtime/errors/errors.js";

/** The name of the variable or parameter that an error says was not supplied. */
export function missingVariableOf({ message }: XQueryError): string | undefined {
  return /^no value was supplied for (?:the parameter )?\$(\S+)/.exec(message)?.[1];
}
