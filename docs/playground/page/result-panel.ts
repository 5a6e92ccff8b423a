import type { Outcome, Problem, Timings } from "../messages.js";
import { byId, textElement } from "./elements.js";

function durationText(ms: number): string {
  const [amount, unit] = ms < 1 ? [ms * 1000, "µs"] : [ms, "ms"];
  return `${amount.toLocaleString("en", { maximumSignificantDigits: 3 })} ${unit}`;
}

function setStatus(state: "busy" | "done" | "failed", text: string): void {
  const status = byId("status");
  status.dataset.state = state;
  status.textContent = text;
  byId("result").setAttribute("aria-busy", String(state === "busy"));
}

function showResult(text: string, length: number, ms: number): void {
  byId("result").textContent = text;
  const cut = `, showing ${text.length.toLocaleString("en")} of ${length.toLocaleString("en")} characters`;
  // Browsers blur their clocks, so a single short run cannot be timed.
  setStatus("done", `Ran in ${ms < 1 ? "under 1 ms" : durationText(ms)}${length > text.length ? cut : ""}`);
}

function showProblem({ message, place, frame }: Problem): void {
  const where = frame ?? (place && `at line ${place.line}, column ${place.column} of the ${place.editor}`);
  byId("result").replaceChildren(textElement("strong", `${message}\n`), textElement("pre", where ?? ""));
  setStatus("failed", "Failed");
}

function showTimings(timings: Timings): void {
  const slowest = Math.max(timings.compiled, timings.interpreted);
  for (const [name, ms] of Object.entries(timings)) {
    byId(`${name}-bar`).style.width = `${(100 * ms) / slowest}%`;
    byId(`${name}-time`).textContent = durationText(ms);
  }
  byId("bars").hidden = false;
  const ratio = timings.interpreted / timings.compiled;
  setStatus("done", `Compiled is ${ratio.toFixed(1)} times as fast`);
}

export function showBusy(activity: string): void {
  byId("bars").hidden = true;
  setStatus("busy", activity);
}

/** Whatever a query gives is written as text, never as markup. */
export function showOutcome(outcome: Outcome): void {
  if (outcome.kind === "result") showResult(outcome.text, outcome.length, outcome.ms);
  else if (outcome.kind === "timings") showTimings(outcome.timings);
  else showProblem(outcome.problem);
}
