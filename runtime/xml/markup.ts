import type { Scanner } from "./scanner.js";

// The markup that both content and the DTD may hold. Each reader starts after the opening delimiter.

export function readComment(scanner: Scanner): string {
  const value = scanner.readUntil("-->");
  const doubleHyphen = `${value}-`.indexOf("--");
  if (doubleHyphen >= 0) scanner.fail('a comment cannot hold "--"', scanner.position - 3 - value.length + doubleHyphen);
  return value;
}

export function readInstruction(scanner: Scanner): [target: string, value: string] {
  const start = scanner.position - 2;
  const target = scanner.readNCName();
  if (target.toLowerCase() === "xml") {
    scanner.fail("an XML declaration must be <?xml at the very start: not even a blank line may come before it", start);
  }
  if (scanner.skip("?>")) return [target, ""];
  scanner.expectSpace();
  return [target, scanner.readUntil("?>")];
}

/**
 * Whether all of the markup that starts at `start` is in `text`. It is asked of the kinds that may hold a "<":
 * comments, processing instructions, CDATA sections and the DOCTYPE.
 */
export function isComplete(text: string, start: number): boolean {
  const delimiter = /<!--|<\?|<!\[|["'<>]/g;
  const terminators: Record<string, string | undefined> = { "<!--": "-->", "<?": "?>", "<![": "]]>" };
  delimiter.lastIndex = start;
  let depth = 0;
  do {
    const found = delimiter.exec(text)?.[0];
    if (found === undefined) return false;
    if (found === "<") depth++;
    else if (found === ">") depth--;
    else {
      const terminator = terminators[found] ?? found;
      const stop = text.indexOf(terminator, delimiter.lastIndex);
      if (stop < 0) return false;
      delimiter.lastIndex = stop + terminator.length;
    }
  } while (depth > 0);
  return true;
}

/** Reads the XML declaration, or a fragment's text declaration, if there is one. Tells whether it says standalone. */
export function readDeclaration(scanner: Scanner, isFragment: boolean): boolean {
  if (!scanner.match(/<\?xml(?=[ \t\n?])/y)) return false;
  readPseudoAttribute(scanner, "version", /^1\.\d+$/, !isFragment);
  readPseudoAttribute(scanner, "encoding", /^[a-z][-.\w]*$/i, isFragment);
  const isStandalone = !isFragment && readPseudoAttribute(scanner, "standalone", /^(yes|no)$/, false) === "yes";
  scanner.skipSpace();
  scanner.expect("?>");
  return isStandalone;
}

function readPseudoAttribute(scanner: Scanner, name: string, form: RegExp, isRequired: boolean): string | undefined {
  const start = scanner.position;
  if (!scanner.skipSpace() || !scanner.skip(name)) {
    if (isRequired) scanner.expected(`"${name}" in the XML declaration`);
    scanner.position = start;
    return undefined;
  }
  scanner.skipSpace();
  scanner.expect("=");
  scanner.skipSpace();
  const value = readLiteral(scanner);
  return form.test(value) ? value : scanner.fail(`the XML declaration's ${name} is not valid`, start + 1);
}

export function readQuote(scanner: Scanner): string {
  return scanner.match(/["']/y)?.[0] ?? scanner.expected("a quoted value");
}

export function readLiteral(scanner: Scanner): string {
  return scanner.readUntil(readQuote(scanner));
}
