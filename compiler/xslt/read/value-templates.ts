import { sliceSource } from "../../source/origins.js";
import type { SourceFile } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { Lexer } from "../../syntax/lexer.js";

/** The fixed text and the expressions of an attribute or text value template (XSLT 3.0 §5.6). */
export function splitValueTemplate(file: SourceFile): (string | SourceFile)[] {
  const { text } = file;
  const parts: (string | SourceFile)[] = [];
  let fixed = "";
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character !== "{" && character !== "}") {
      fixed += character;
    } else if (text[at + 1] === character) {
      fixed += text[at++];
    } else if (character === "}") {
      throw staticError("XTSE0370", "this } closes nothing", { file, start: at, end: at + 1 }, "write }} for a brace");
    } else {
      const end = endOfExpression(file, at);
      if (fixed !== "") parts.push(fixed);
      fixed = "";
      const isBlank = new Lexer(file, false).tokenFrom(at + 1).start === end;
      if (!isBlank) parts.push(sliceSource(file, at + 1, end));
      at = end;
    }
  }
  return fixed === "" ? parts : [...parts, fixed];
}

/** The offset of the brace that closes the one at `start`. Braces in strings, comments and names do not count. */
function endOfExpression(file: SourceFile, start: number): number {
  const lexer = new Lexer(file, false);
  let depth = 0;
  for (let token = lexer.tokenFrom(start); token.kind !== "end"; token = lexer.tokenFrom(token.end)) {
    if (token.text === "{") depth++;
    else if (token.text === "}" && --depth === 0) return token.start;
  }
  throw staticError("XTSE0350", "this { is never closed", { file, start, end: start + 1 }, "write {{ for a brace");
}
