// Only outside the internal subset may a declaration hold references to parameter entities (XML 1.0 §2.8).
import { readReferenceName } from "./dtd-syntax.js";
import { readCharacterReference } from "./entities.js";
import { expected, refuse } from "./errors.js";
import { expand, refuseReference } from "./expansion.js";
import { match, readQuote, skip } from "./scanner.js";
import type { Scanner } from "./state.js";

/** What `read` gives of the parameter entity whose reference comes next, if one does. */
const readIncluded = (scanner: Scanner, read: (scanner: Scanner) => string): string | undefined => {
  if (!skip(scanner, "%")) return undefined;
  if (!scanner.source.isExternal) refuse(scanner, "only an external DTD may have % here");
  const reference = readReferenceName(scanner, "%");
  let text = "";
  const isRead = expand(scanner, reference, scanner.entities.get(reference), () => {
    text = read(scanner);
    if (scanner.at < scanner.text.length) expected(scanner, "the end of the entity");
  });
  return isRead ? text : refuseReference(scanner, reference);
};

/** Reads up to the next bracket outside quotes, and gives that text with its parameter entities replaced. */
export const readExpanded = (scanner: Scanner): string => {
  let text = "";
  for (;;) {
    const piece =
      match(scanner, /[^"'<>[\]%]+|%\s|"[^"]*"|'[^']*'/y) ?? readIncluded(scanner, () => ` ${readExpanded(scanner)} `);
    if (piece === undefined) return text;
    text += piece;
  }
};

/** Character references and parameter entities are replaced now, and general entities when the entity is used. */
export const readEntityValue = (scanner: Scanner): string => readEntityText(scanner, readQuote(scanner));

/** An included entity's text ends with no quote. */
const readEntityText = (scanner: Scanner, quote?: string): string => {
  let value = "";
  while (quote ? !skip(scanner, quote) : scanner.at < scanner.text.length) {
    value +=
      match(scanner, /[^%&"']+|["']/y) ??
      readCharacterReference(scanner) ??
      readIncluded(scanner, readEntityText) ??
      (skip(scanner, "&") ? readReferenceName(scanner, "&") : expected(scanner, `the closing ${quote}`));
  }
  return value;
};
