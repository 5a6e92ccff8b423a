import type { Sequence } from "../../items/sequence.js";
import { ContentWriter } from "../../output/content-writer.js";
import { writeSeparated } from "../../serialize/node-methods.js";
import { TreeBuilder } from "../../tree/native/tree-builder.js";
import { NodeItem } from "../../tree/node-item.js";

/** The document that a raw result stands for. */
export function resultTree(items: Sequence, separator: string | undefined, baseUri: string | undefined): NodeItem {
  const builder = new TreeBuilder();
  builder.baseUri = baseUri || undefined;
  builder.startDocument();
  writeSeparated(items, separator, new ContentWriter(builder));
  builder.endDocument();
  return new NodeItem(builder.tree, builder.lastRoot);
}
