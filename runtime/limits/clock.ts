import { markUncatchable, XQueryError } from "../errors/errors.js";

/** A look at the clock costs about as much as ten small steps, and a step may be a large one. */
const TICKS_BETWEEN_LOOKS = 64;
/** The most that an engine holds as a small integer. */
const TICKS_WITHOUT_DEADLINE = 0x3fffffff;

/** The running time of a call that has `limits.milliseconds`. */
export const clock = { deadline: Infinity, limit: 0, ticksUntilLook: 0 };

export function timeIsUp(limit: number): unknown {
  return markUncatchable(new XQueryError("XPDY0130", `the query ran for over ${limit} ms (limits.milliseconds)`));
}

export function lookAtClock(): void {
  const hasDeadline = clock.deadline !== Infinity;
  clock.ticksUntilLook = hasDeadline ? TICKS_BETWEEN_LOOKS : TICKS_WITHOUT_DEADLINE;
  if (hasDeadline && performance.now() > clock.deadline) throw timeIsUp(clock.limit);
}

/** Called in each turn of a loop and each call of a function. */
export function tick(): void {
  if (--clock.ticksUntilLook < 0) lookAtClock();
}
