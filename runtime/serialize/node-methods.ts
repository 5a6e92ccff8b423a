import { arrayFlatten } from "../items/flatten.js";
import type { Sequence } from "../items/sequence.js";
import { ContentWriter } from "../output/content-writer.js";
import type { Output } from "../output/output.js";
import type { Parameters } from "./parameters.js";
import { createWriter, hasPlainContent } from "./writer.js";

/** Sequence normalization (Serialization 3.1 §2). */
export function writeSeparated(items: Sequence, separator: string | undefined, out: Output): void {
  let isFirst = true;
  for (const item of arrayFlatten(items)) {
    if (!isFirst && separator !== undefined) out.text(separator);
    isFirst = false;
    out.item(item);
  }
}

/** The xml, xhtml, html and text methods, which see the items as the content of one document. */
export function serializeAsDocument(items: Sequence, parameters: Parameters): string {
  const content = new ContentWriter(createWriter(parameters));
  writeSeparated(items, parameters.itemSeparator, content);
  return content.receiver.finish();
}

/** Whether a new `XmlWriter` meets the parameters, apart from the item separator and the byte order mark. */
export function isPlainXml(parameters: Parameters): boolean {
  return parameters.omitXmlDeclaration && hasPlainContent(parameters);
}
