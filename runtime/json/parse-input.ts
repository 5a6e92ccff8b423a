import { codeFrame } from "../errors/code-frame.js";
import { XQueryError } from "../errors/errors.js";
import { readJson } from "./reader.js";
import { JsonItemBuilder } from "./to-items.js";

/** `JSON.parse` is the quicker, but it does not say on which line a text goes wrong. The runtime's reader does. */
function explainBadJson(text: string, file: string, firstLine: number): XQueryError {
  try {
    readJson(text, new JsonItemBuilder("use-last"), (written) => written);
  } catch (error) {
    const match = error instanceof XQueryError ? /line (\d+), column (\d+): (.*)/s.exec(error.message) : null;
    if (match === null) throw error;
    const line = Number(match[1]);
    const location = { file, line: firstLine + line - 1, column: Number(match[2]) };
    const frame = codeFrame(location, text.split(/\r\n?|\n/, line)[line - 1], location.column - 1);
    return new XQueryError("FOJS0001", `invalid JSON: ${match[3]}`, { location, frame });
  }
  return new XQueryError("FOJS0001", "invalid JSON");
}

/** JSON text as the JavaScript value that a query takes as its input. `firstLine` is where it stands in `file`. */
export function parseJsonInput(text: string, file: string, firstLine = 1): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw explainBadJson(text, file, firstLine);
  }
}

/** Tells JSON from XML by the first characters. */
export function looksLikeJson(start: string): boolean {
  return /^\s*(?:[[{"]|-?\d|(?:true|false|null)\b)/.test(start);
}
