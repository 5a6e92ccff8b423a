// An error is placed at the innermost expression that was running, as in generated code. Catching it at each level
// instead would make the way out of a deep recursion take seconds.
import type { XQueryError } from "../../runtime/errors/errors.js";
import { addLink, type Declared } from "../../runtime/run/call-chain.js";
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

/** The calls that are under way, the innermost first. */
export interface Calls {
  readonly site: Span;
  readonly outer: Calls | undefined;
  readonly depth: number;
}

let calls: Calls | undefined;

/** Tail calls may go on without ever returning. Past this many, each takes the place of the last. */
const MOST_CALLS = 10_000;

export function currentCalls(): Calls | undefined {
  return calls;
}

export function returnTo(outer: Calls | undefined): void {
  calls = outer;
}

/** Gives `result`, once the calls that were made for it are over. */
export function afterCalls<T>(outer: Calls | undefined, result: T): T {
  calls = outer;
  return result;
}

export function noteCall(site: Span): void {
  const outer = calls?.depth === MOST_CALLS ? calls.outer : calls;
  calls = { site, outer, depth: (outer?.depth ?? 0) + 1 };
}

/** As `placeError`, and adds the chain of templates. */
export function placeInTemplates(error: XQueryError, declarations: readonly Declared[]): void {
  placeError(error);
  const addLinks = (place: Span | undefined): void => {
    for (let span = place; span !== undefined; span = span.caller) addLink(error, locate(span), declarations);
  };
  addLinks(running);
  for (let call = calls; call !== undefined; call = call.outer) addLinks(call.site);
}
