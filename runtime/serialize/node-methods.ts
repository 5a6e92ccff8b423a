import { arrayFlatten } from "../items/flatten.js";
import type { Sequence } from "../items/sequence.js";
import { ContentWriter } from "../output/content-writer.js";
import { TreeBuilder } from "../tree/native/tree-builder.js";
import { Characters } from "./characters.js";
import { MarkupWriter } from "./markup-writer.js";
import { HIGHEST_CHARACTER, type Parameters } from "./parameters.js";
import { XmlWriter } from "./xml-writer.js";

/** The xml, xhtml, html and text methods, which see the items as the content of one document. */
export function serializeAsDocument(items: Sequence, parameters: Parameters): string {
  if (isPlainXml(parameters)) {
    const writer = new XmlWriter();
    normalize(items, parameters.itemSeparator, new ContentWriter(writer));
    return writer.finish();
  }
  const builder = new TreeBuilder();
  builder.startDocument();
  normalize(items, parameters.itemSeparator, new ContentWriter(builder));
  builder.endDocument();
  const { tree, lastRoot } = builder;
  if (parameters.method === "text") return new Characters(parameters).plain(tree.stringValue(lastRoot));
  return new MarkupWriter(tree, parameters).write(lastRoot);
}

/** Whether an `XmlWriter` meets the parameters, apart from the item separator and the byte order mark. */
export function isPlainXml(parameters: Parameters): boolean {
  return (
    parameters.method === "xml" &&
    parameters.version === "1.0" &&
    parameters.omitXmlDeclaration &&
    parameters.standalone === undefined &&
    parameters.doctypeSystem === undefined &&
    !parameters.undeclarePrefixes &&
    !parameters.indent &&
    parameters.cdataSectionElements.length === 0 &&
    parameters.highestCharacter === HIGHEST_CHARACTER &&
    parameters.normalizationForm === "none" &&
    parameters.characterMap === undefined
  );
}

/** Sequence normalization (Serialization 3.1 §2). */
function normalize(items: Sequence, separator: string | undefined, content: ContentWriter): void {
  let isFirst = true;
  for (const item of arrayFlatten(items)) {
    if (!isFirst && separator !== undefined) content.text(separator);
    isFirst = false;
    content.item(item);
  }
}
