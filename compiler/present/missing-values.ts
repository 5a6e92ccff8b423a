import type { XQueryError } from "../../runtime/errors/errors.js";

/** The name of the variable or parameter that an error says was not supplied. */
export function missingVariableOf({ message }: XQueryError): string | undefined {
  return /^no value was supplied for (?:the parameter )?\$(\S+)/.exec(message)?.[1];
}

/** Whether an error says that a stylesheet was given neither an input nor a template to start at. */
export function lacksStart({ message }: XQueryError): boolean {
  return message.startsWith("the stylesheet needs an input");
}
