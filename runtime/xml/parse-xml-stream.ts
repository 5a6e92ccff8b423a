import type { XmlNode } from "../tree/native/xml-node.js";
import { type ChunkSource, readPieces } from "./chunks.js";
import { DocumentWriter } from "./document-writer.js";
import { checkParseOptions, type ParseOptions } from "./parse-xml.js";
import { createParser } from "./parser.js";

/** Parses a document as it arrives. It may be longer than the longest string. */
export async function parseXmlStream(source: ChunkSource, options: ParseOptions = {}): Promise<XmlNode> {
  checkParseOptions(options);
  const sink = options.projection?.createSink(options.baseUri) ?? new DocumentWriter(options.baseUri);
  const parse = createParser(sink, options);
  for await (const piece of readPieces(source)) parse(piece, false);
  parse("", true);
  return sink.finish();
}
