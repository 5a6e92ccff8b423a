import type { QName } from "../atomic/qname.js";
import { XQueryError } from "../errors/errors.js";
import { createParser } from "./parser.js";
import type { ParseSink } from "./sink.js";

/** The names of the elements in the first bytes of a document. */
export function elementNamesIn(opening: Uint8Array): QName[] {
  const names = new Set<QName>();
  const ignore = (): void => {};
  const sink: ParseSink = {
    startElement: ({ qname }) => names.add(qname),
    // A run has only names that came before.
    addRun: ignore,
    doctype: ignore,
    attribute: ignore,
    close: ignore,
    addText: ignore,
    comment: ignore,
    instruction: ignore,
  };
  try {
    createParser(sink, { lenient: true })(opening, true);
  } catch (error) {
    // The opening may end anywhere, and a real error is for the run itself to report.
    if (!(error instanceof XQueryError)) throw error;
  }
  return [...names];
}
