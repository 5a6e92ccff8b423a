import { codeFrame } from "../errors/code-frame.js";
import { XQueryError } from "../errors/errors.js";
import { locationOf, placeOf, type Scanner } from "./state.js";

/** Stops at a fault in the document. */
export function refuse(scanner: Scanner, problem: string, position = scanner.at, code = "FODC0006"): never {
  const location = locationOf(scanner, position);
  const { buffer, lineStart, lineEnd } = scanner.source;
  const start = Math.max(lineStart, 0);
  const frame = codeFrame(location, buffer.slice(start, lineEnd), placeOf(scanner, position) - start);
  const reference = scanner.nesting.at(-1);
  const entity = reference ? `, in the entity ${reference}` : "";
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

export function refuseCharacter(scanner: Scanner, position: number): never {
  refuse(scanner, `the character &#${scanner.source.buffer.charCodeAt(position)}; is not allowed in XML`, position);
}

/** Stops at a fault of the saving that leaves the content plain, unless the parser is lenient. */
export const tolerate = (scanner: Scanner, fault: string, position: number): void => {
  const { lenient, warn } = scanner.options;
  if (!lenient) refuse(scanner, `${fault}: "lenient: true" reads it`, position);
  warn?.(fault);
};
