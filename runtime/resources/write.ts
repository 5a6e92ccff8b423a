import { fail, XQueryError } from "../errors/errors.js";
import type { DynamicContext } from "../run/context.js";

/** The run option `write`, for the document `uri`. Its absence, and whatever it throws, become the error `code`. */
export function documentWriter(context: DynamicContext, code: string, uri: string): (text: string) => void {
  const { write } = context.options;
  const refuse = (reason: string, details = {}): never => fail(code, `cannot write "${uri}": ${reason}`, details);
  if (write === undefined) return refuse('nothing is written unless the run option "write" is given');
  return (text) => {
    try {
      write(uri, text);
    } catch (cause) {
      if (cause instanceof XQueryError) throw cause;
      refuse(cause instanceof Error ? cause.message : String(cause), { cause });
    }
  };
}
