import { checkTailCalls } from "../limits/tail-calls.js";

/** A call that a function returns instead of making, so that mutual recursion uses no stack. */
export class TailCall<T> {
  constructor(readonly next: () => T | TailCall<T>) {}
}

export function tailCall<T>(next: () => T | TailCall<T>): TailCall<T> {
  return new TailCall(next);
}

export function settle<T>(first: T | TailCall<T>): T {
  let result = first;
  while (result instanceof TailCall) result = result.next();
  return result;
}

/** `settle`, for a language in which an endless recursion is an error. */
export function settleWithinLimit<T>(first: T | TailCall<T>): T {
  let result = first;
  for (let count = 1; result instanceof TailCall; count++) {
    checkTailCalls(count);
    result = result.next();
  }
  return result;
}
