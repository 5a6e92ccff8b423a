import { activeRun } from "./active-run.js";
import { clock, lookAtClock, timeIsUp } from "./clock.js";

/** What Node offers for ending a script. */
interface Scripts {
  createContext(globals: Sandbox): Sandbox;
  runInContext<T>(code: string, globals: Sandbox, options: { timeout: number; displayErrors: boolean }): T;
}

interface Sandbox {
  work?: () => void;
}

interface Host {
  readonly process?: { getBuiltinModule?(name: "vm"): Scripts };
}

/** So that a query which does look at the clock ends by itself, at a known place. */
const GRACE_MS = 25;
/** The most that Node's timer takes. */
const MOST_TIMEOUT_MS = 2 ** 31 - 1;

let sandbox: Sandbox | undefined;

/** A regular expression that backtracks never looks at the clock. Node can end it; a browser cannot. */
function interruptibly<T>(work: () => T, milliseconds: number, limit: number): T {
  const host: object & Host = globalThis;
  const scripts = host.process?.getBuiltinModule?.("vm");
  if (scripts === undefined) return work();
  sandbox ??= scripts.createContext({});
  sandbox.work = work;
  const timeout = Math.min(Math.ceil(milliseconds) + GRACE_MS, MOST_TIMEOUT_MS);
  try {
    return scripts.runInContext<T>("work()", sandbox, { timeout, displayErrors: false });
  } catch (error) {
    const isTimeout = Reflect.get(Object(error), "code") === "ERR_SCRIPT_EXECUTION_TIMEOUT";
    throw isTimeout ? timeIsUp(limit) : error;
  } finally {
    sandbox.work = undefined;
  }
}

/** The time that one call may still take. A stream's call runs in stretches, and its waiting does not count. */
export class TimeBudget {
  private remaining: number;

  constructor(
    private readonly limit: number,
    private readonly mayBacktrack: boolean,
  ) {
    this.remaining = limit;
  }

  renewed(): TimeBudget {
    return new TimeBudget(this.limit, this.mayBacktrack);
  }

  spend<T>(work: () => T): T {
    const outer = { ...clock };
    const { watchClock } = activeRun;
    const start = performance.now();
    if (start + this.remaining < clock.deadline) {
      Object.assign(clock, { deadline: start + this.remaining, limit: this.limit, ticksUntilLook: 0 });
    }
    activeRun.watchClock = lookAtClock;
    try {
      if (this.remaining < 0) throw timeIsUp(this.limit);
      return this.mayBacktrack ? interruptibly(work, this.remaining, this.limit) : work();
    } finally {
      this.remaining -= performance.now() - start;
      Object.assign(clock, outer);
      activeRun.watchClock = watchClock;
    }
  }
}
