import type { Listed } from "../../runtime/errors/catalogue/index.js";
import { XQueryError } from "../../runtime/errors/errors.js";
import { frameOf, locate } from "./locate.js";
import type { Span } from "./span.js";

/** An error at a place in a query. The hint says what to do, beside the marker in the code frame. */
export function staticError<Code extends string>(
  code: Listed<Code>,
  message: string,
  span: Span,
  hint?: string,
): XQueryError {
  return new XQueryError(code, message, { location: locate(span), frame: frameOf(span, hint) });
}
