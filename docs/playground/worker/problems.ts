import { type Location, XQueryError } from "../../../runtime/index.js";
import type { Problem } from "../messages.js";

export const QUERY_FILE = "query.xq";
export const INPUT_FILE = "input";

/** The marker on the last line of a code frame. */
const MARKER = /│ +(\^+).*$/;

export function placedProblem(
  severity: Problem["severity"],
  message: string,
  { file, line, column }: Location,
  frame: string | undefined,
): Problem {
  if (file !== QUERY_FILE && file !== INPUT_FILE) return { severity, message, frame };
  const width = MARKER.exec(frame ?? "")?.[1].length ?? 1;
  return { severity, message, frame, place: { editor: file === INPUT_FILE ? "input" : "query", line, column, width } };
}

export function problemOf(error: unknown): Problem {
  if (!(error instanceof XQueryError)) return { severity: "error", message: String(error) };
  const message = `${error.code}: ${error.message}`;
  if (error.location === undefined) return { severity: "error", message };
  return placedProblem("error", message, error.location, error.frame);
}
