// An error is placed at the innermost expression that was running, as in generated code. Catching it at each level
// instead would make the way out of a deep recursion take seconds.
import type { XQueryError } from "../../runtime/errors/errors.js";
import { frameOf, locate } from "../source/locate.js";
import type { Span } from "../source/span.js";

let running: Span | undefined;

/** Gives the place before, to move back to once the work has succeeded. */
export function moveTo(span: Span | undefined): Span | undefined {
  const outer = running;
  running = span;
  return outer;
}

export function placeError(error: XQueryError): void {
  if (running === undefined) return;
  error.location = locate(running);
  error.frame = frameOf(running);
}
