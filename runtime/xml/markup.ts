import { expected, refuse } from "./errors.js";
import {
  expectAfterSpace,
  expectSpace,
  match,
  readLiteral,
  readNCName,
  readUntil,
  skip,
  skipSpace,
} from "./scanner.js";
import type { Scanner } from "./state.js";

/** Starts after `<!--`. */
export function readComment(scanner: Scanner): string {
  const value = readUntil(scanner, "--");
  return skip(scanner, ">") ? value : refuse(scanner, 'a comment cannot hold "--"', scanner.at - 2);
}

/** Starts after `<?`. */
export function readInstruction(scanner: Scanner): [target: string, value: string] {
  const start = scanner.at - 2;
  const target = readNCName(scanner);
  if (/^xml$/i.test(target)) refuse(scanner, "<?xml must come first, with not even a blank line before it", start);
  if (skip(scanner, "?>")) return [target, ""];
  expectSpace(scanner);
  return [target, readUntil(scanner, "?>")];
}

const TERMINATORS: Readonly<Record<string, string | undefined>> = { "<!--": "-->", "<?": "?>", "<![": "]]>" };

/**
 * Whether all of the markup that starts at `start` is in `text`. It is asked of the kinds that may hold a "<":
 * comments, processing instructions, CDATA sections and the DOCTYPE.
 */
export function isComplete(text: string, start: number): boolean {
  const delimiter = /<!--|<\?|<!\[|["'<>]/g;
  delimiter.lastIndex = start;
  let depth = 0;
  do {
    const found = delimiter.exec(text)?.[0];
    if (found === undefined) return false;
    if (found === "<") depth++;
    else if (found === ">") depth--;
    else {
      const terminator = TERMINATORS[found] ?? found;
      const stop = text.indexOf(terminator, delimiter.lastIndex);
      if (stop < 0) return false;
      delimiter.lastIndex = stop + terminator.length;
    }
  } while (depth > 0);
  return true;
}

/** Reads the XML declaration, or a fragment's text declaration, if there is one. Tells whether it says standalone. */
export function readDeclaration(scanner: Scanner, isFragment: boolean): boolean {
  if (!match(scanner, /<\?xml(?=[ \t\n?])/y)) return false;
  readPseudoAttribute(scanner, "version", /^1\.\d+$/, !isFragment);
  readPseudoAttribute(scanner, "encoding", /^[a-z][-.\w]*$/i, isFragment);
  const isStandalone = !isFragment && readPseudoAttribute(scanner, "standalone", /^(yes|no)$/, false) === "yes";
  expectAfterSpace(scanner, "?>");
  return isStandalone;
}

function readPseudoAttribute(scanner: Scanner, name: string, form: RegExp, isRequired: boolean): string | undefined {
  const start = scanner.at;
  if (!skipSpace(scanner) || !skip(scanner, name)) {
    if (isRequired) expected(scanner, `"${name}"`);
    scanner.at = start;
    return undefined;
  }
  expectAfterSpace(scanner, "=");
  skipSpace(scanner);
  const value = readLiteral(scanner);
  return form.test(value) ? value : refuse(scanner, `the XML declaration's ${name} is not valid`, start + 1);
}
