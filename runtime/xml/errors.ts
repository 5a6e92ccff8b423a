import { codeFrame } from "../errors/code-frame.js";
import { XQueryError } from "../errors/errors.js";
import { lineAt, placeOf, type Scanner } from "./state.js";

/** Stops at a fault in the document. */
export function refuse(scanner: Scanner, problem: string, position = scanner.at, code = "FODC0006"): never {
  const place = placeOf(scanner, position);
  const line = lineAt(scanner, place);
  const { options, nesting, lineStart } = scanner;
  const location = { file: options.filename ?? options.baseUri, line, column: place - lineStart + 1 };
  const start = Math.max(lineStart, 0);
  const frame = codeFrame(location, scanner.buffer.slice(start, scanner.lineEnd), place - start);
  const entity = nesting.length > 0 ? `, in the entity ${nesting.at(-1)}` : "";
  const hint = scanner.isHtml ? "; this looks like an HTML page, not XML" : "";
  throw new XQueryError(code, problem + entity + hint, { location, frame });
}

export function expected(scanner: Scanner, what: string, position = scanner.at): never {
  const [found] = scanner.text.slice(position);
  refuse(scanner, `expected ${what}, found ${JSON.stringify(found) ?? "the end of the text"}`, position);
}

export function exceeds(scanner: Scanner, name: string, limit: number, what: string): never {
  refuse(scanner, `more than ${limit} ${what} (limits.${name})`, scanner.at, "XPDY0130");
}
