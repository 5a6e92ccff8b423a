import { createXmlDecoder } from "../../runtime/xml/decode.js";
import { createParser } from "../../runtime/xml/parser.js";
import { sourceFile } from "../source/file.js";
import { staticError } from "../source/static-error.js";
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
  const text = typeof source === "string" ? source : decodeXmlSource(source, filename);
  createParser(writer, { filename, baseUri, resolveEntity, locations: true })(text, true);
  return writer.root();
}

/** Spans are offsets in one text, so the parser is not left to decode the bytes piece by piece. */
export function decodeXmlSource(bytes: Uint8Array, filename: string | undefined): string {
  const refuse = (message: string, validText: string): never => {
    const file = sourceFile(validText, filename);
    throw staticError("FODC0006", message, { file, start: file.text.length, end: file.text.length });
  };
  return createXmlDecoder(refuse)(bytes, true);
}
