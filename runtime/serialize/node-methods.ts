import { arrayFlatten } from "../items/flatten.js";
import type { Sequence } from "../items/sequence.js";
import { ContentWriter } from "../output/content-writer.js";
import type { Parameters } from "./parameters.js";
import { createWriter, hasPlainContent } from "./writer.js";

/** The xml, xhtml, html and text methods, which see the items as the content of one document (Serialization 3.1 §2). */
export function serializeAsDocument(items: Sequence, parameters: Parameters): string {
  const { itemSeparator } = parameters;
  const content = new ContentWriter(createWriter(parameters));
  let isFirst = true;
  for (const item of arrayFlatten(items)) {
    if (!isFirst && itemSeparator !== undefined) content.text(itemSeparator);
    isFirst = false;
    content.item(item);
  }
  return content.receiver.finish();
}

/** Whether a new `XmlWriter` meets the parameters, apart from the item separator and the byte order mark. */
export function isPlainXml(parameters: Parameters): boolean {
  return parameters.omitXmlDeclaration && hasPlainContent(parameters);
}
