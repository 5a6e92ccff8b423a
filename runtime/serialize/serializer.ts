import { checkStringLength } from "../limits.js";
import { ContentWriter } from "../output/content-writer.js";
import type { Output } from "../output/output.js";
import type { DynamicContext } from "../run/context.js";
import { XmlWriter } from "./xml-writer.js";

export interface SerializingOutput extends Output {
  finish(): string;
}

/** Writes each event as it comes, and builds no tree. */
class DirectSerializer extends ContentWriter<XmlWriter> implements SerializingOutput {
  finish(): string {
    const { xml } = this.receiver;
    checkStringLength(xml.length);
    return xml;
  }
}

export function createSerializer(
  _context: DynamicContext,
  _declared: Readonly<Record<string, string>>,
): SerializingOutput {
  return new DirectSerializer(new XmlWriter());
}
