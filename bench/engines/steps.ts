// Counts the blocks of JavaScript that run, as V8 does. Only code that is loaded after this module is counted so.
import { Session } from "node:inspector/promises";

const session = new Session();
session.connect();
await session.post("Profiler.enable");
await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });

/** Since the last call. */
export async function countSteps(): Promise<number> {
  const { result } = await session.post("Profiler.takePreciseCoverage");
  const ranges = result.flatMap(({ functions }) => functions.flatMap((counted) => counted.ranges));
  return ranges.reduce((sum, { count }) => sum + count, 0);
}
