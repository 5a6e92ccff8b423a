import { documentText, parseText } from "../../runtime/xml/parse-text.js";
import { createScanner } from "../../runtime/xml/state.js";
import type { SourceElement } from "./nodes.js";
import { SourceWriter } from "./source-writer.js";

export interface XmlSourceSettings {
  readonly filename: string | undefined;
  readonly baseUri: string | undefined;
  /** Gives an external DTD or entity. */
  readonly resolve?: (uri: string) => string | Uint8Array | undefined;
}

/** Reads a stylesheet or a schema, and gives its root element. Raises FODC0006 if it is not well-formed. */
export function readXmlSource(source: string | Uint8Array, settings: XmlSourceSettings): SourceElement {
  const { filename, baseUri, resolve } = settings;
  const writer = new SourceWriter();
  const resolveEntity = resolve && ((uri: string) => resolve(uri));
  parseText(writer, source, { filename, baseUri, resolveEntity, locations: true, lenient: true });
  return writer.root();
}

/** The text of a stylesheet or a schema, by the encoding that it shows or declares. */
export function decodeXmlSource(bytes: Uint8Array, filename: string | undefined): string {
  return documentText(createScanner({ filename, lenient: true }), bytes);
}
