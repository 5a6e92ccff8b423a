import { lacksStart, missingVariableOf } from "../../../compiler/present/missing-values.js";
import { type Location, XQueryError } from "../../../runtime/index.js";
import type { Outcome, Place, Problem } from "../messages.js";

/** The marker on the last line of a code frame. */
const MARKER = /│ +(\^+).*$/;

export function placeOf({ file, line, column }: Location, frame?: string): Place | undefined {
  const width = MARKER.exec(frame ?? "")?.[1].length ?? 1;
  return file === undefined ? undefined : { file, line, column, width };
}

function problemOf(error: unknown): Problem {
  if (!(error instanceof XQueryError)) return { severity: "error", message: String(error) };
  const { code, message, location, frame } = error;
  return { severity: "error", message: `${code}: ${message}`, place: location && placeOf(location, frame), frame };
}

export function outcomeOfError(error: unknown, seconds: number): Outcome {
  if (!(error instanceof XQueryError)) return { kind: "failure", problem: problemOf(error) };
  if (error.code === "XPDY0130" && error.message.includes("limits.milliseconds")) return { kind: "timeUp", seconds };
  const variable = missingVariableOf(error);
  if (variable !== undefined) return { kind: "waiting", message: `Give $${variable} a value in its field.` };
  if (lacksStart(error) || error.message.endsWith("it was given no input")) {
    return { kind: "waiting", message: "This needs an input. Paste one, or open a file." };
  }
  return { kind: "failure", problem: problemOf(error) };
}
