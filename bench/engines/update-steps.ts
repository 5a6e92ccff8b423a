// Prints how many blocks of JavaScript an edit runs, as V8 counts them. Arguments: the query, and the file.
import { readFileSync } from "node:fs";
import { Session } from "node:inspector/promises";
import type { PreparedUpdate } from "xqc";

const [query, path] = process.argv.slice(2);
const session = new Session();
session.connect();
await session.post("Profiler.enable");
await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });

/** Since the last call. */
async function countSteps(): Promise<number> {
  const { result } = await session.post("Profiler.takePreciseCoverage");
  const ranges = result.flatMap(({ functions }) => functions.flatMap((counted) => counted.ranges));
  return ranges.reduce((sum, { count }) => sum + count, 0);
}

// Only code that is loaded from now on is counted by blocks.
const { prepare } = await import("xqc");
const { edit } = prepare<PreparedUpdate>(query);
const bytes = readFileSync(path);
await countSteps();
edit(bytes);
console.log(await countSteps());
