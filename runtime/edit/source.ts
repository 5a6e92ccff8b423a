import { fail } from "../errors/errors.js";
import type { XmlNode } from "../tree/native/xml-node.js";
import { declaredEncoding, xmlEncoding } from "../xml/decode.js";
import { toBytes, type XmlInput } from "../xml/input.js";
import { type ParseOptions, parseXml } from "../xml/parse-xml.js";
import { createDecoder } from "../xml/platform.js";
import { type Encoding, encodingNamed } from "./encodings.js";

/** A document with the text that it was parsed from, line ends and byte order mark included. */
export interface Source {
  readonly document: XmlNode;
  readonly text: string;
  readonly bytes: Uint8Array | undefined;
  readonly encoding: Encoding;
}

export function parseSource(xml: XmlInput, options: ParseOptions): Source {
  if (typeof xml === "string") {
    // A string is likely to be saved in the encoding that it declares.
    const encoding = encodingNamed(declaredEncoding(xml) ?? "UTF-8");
    return { document: parseXml(xml, options), text: xml, bytes: undefined, encoding };
  }
  const bytes = toBytes(xml) ?? fail("XPTY0004", "edit takes XML as a string or bytes; for a node, call update");
  let isLabelWrong = false;
  const label = xmlEncoding(bytes, () => {
    isLabelWrong = true;
  });
  // Given the bytes, the parser reports their faults with a place.
  const refuse = (message: string): never => {
    parseXml(bytes, options);
    return fail("FODC0006", message);
  };
  const text = createDecoder(label, refuse)(bytes, true);
  return { document: parseXml(isLabelWrong ? bytes : text, options), text, bytes, encoding: encodingNamed(label) };
}
