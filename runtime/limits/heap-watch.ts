// Counting items does not bound memory: ten million maps, or an array that holds an array that holds an array, fill
// a heap within every other limit. An engine that runs out of heap ends the process, so a run stops short of that.

import { fail } from "../errors/errors.js";
import { activeRun } from "./active-run.js";

/** A look at the heap costs about as much as storing a hundred values. */
const VALUES_BETWEEN_LOOKS = 4096;

/** What Node offers of its heap. */
interface Host {
  readonly process?: {
    getBuiltinModule?(name: "v8"): { getHeapStatistics(): { used_heap_size: number; heap_size_limit: number } };
  };
}

/**
 * How much of the free heap a run may fill. The figure includes garbage, which V8 collects before it takes half of what
 * is free.
 */
const DEFAULT_SHARE = 2 / 3;

const heapWatch = { valuesUntilLook: VALUES_BETWEEN_LOOKS };

/** Reports that about so many small values were made. */
export function noteAllocation(values: number): void {
  heapWatch.valuesUntilLook -= values;
  if (heapWatch.valuesUntilLook < 0) lookAtHeap();
}

function lookAtHeap(): void {
  heapWatch.valuesUntilLook = VALUES_BETWEEN_LOOKS;
  activeRun.watchClock?.();
  // Browsers have no such figures.
  const host: object & Host = globalThis;
  const heap = host.process?.getBuiltinModule?.("v8")?.getHeapStatistics();
  if (!heap) return;
  const lowest = Math.min(activeRun.lowest, heap.used_heap_size);
  activeRun.lowest = lowest;
  // A heap that looks nearly full from the start holds the garbage of an earlier run.
  const free = Math.max(heap.heap_size_limit - lowest, heap.heap_size_limit / 4);
  if (heap.used_heap_size - lowest > (activeRun.limits.heapShare ?? DEFAULT_SHARE) * free) {
    fail("XPDY0130", "the query's values fill the heap (limits.heapShare)");
  }
}
