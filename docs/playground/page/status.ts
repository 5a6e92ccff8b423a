import type { Timings } from "../messages.js";
import { byId } from "./elements.js";

export function durationText(ms: number): string {
  const [amount, unit] = ms < 1 ? [ms * 1000, "µs"] : [ms, "ms"];
  return `${amount.toLocaleString("en", { maximumSignificantDigits: 3 })} ${unit}`;
}

export function setStatus(state: "busy" | "done" | "failed" | "idle", text: string): void {
  const status = byId("status");
  status.dataset.state = state;
  status.textContent = text;
  byId("result").setAttribute("aria-busy", String(state === "busy"));
  byId("stop").hidden = state !== "busy";
}

export function showTimings(timings: Timings): void {
  const slowest = Math.max(timings.compiled, timings.interpreted);
  for (const [name, ms] of Object.entries(timings)) {
    byId(`${name}-bar`).style.width = `${(100 * ms) / slowest}%`;
    byId(`${name}-time`).textContent = durationText(ms);
  }
  byId("bars").hidden = false;
  setStatus("done", `Compiled is ${(timings.interpreted / timings.compiled).toFixed(1)} times as fast`);
}
