import type { Sequence } from "../../items/sequence.js";
import { ContentWriter } from "../../output/content-writer.js";
import type { DynamicContext } from "../../run/context.js";
import { writeSeparated } from "../../serialize/node-methods.js";
import { TreeBuilder } from "../../tree/native/tree-builder.js";
import { NodeItem } from "../../tree/node-item.js";
import { buildsTree, isRawMethod, type OutputDefinition } from "./definition.js";
import { RESULTS } from "./results.js";

/** The document that a raw result stands for. */
export function resultTree(items: Sequence, separator: string | undefined, baseUri: string | undefined): NodeItem {
  const builder = new TreeBuilder();
  builder.baseUri = baseUri || undefined;
  builder.startDocument();
  writeSeparated(items, separator, new ContentWriter(builder));
  builder.endDocument();
  return new NodeItem(builder.tree, builder.lastRoot);
}

/** A raw principal result in the form that the output definition and the run ask for. */
export function deliveredResult(
  context: DynamicContext,
  definition: OutputDefinition,
  items: Sequence,
  uri = context.options.baseOutputUri,
): Sequence {
  const { output } = context.options;
  const isMarkup = context.state(RESULTS).isSerializing && !isRawMethod(String(output?.method ?? definition.method));
  if (!isMarkup && !buildsTree(definition, output)) return items;
  const separator = output?.["item-separator"] ?? definition["item-separator"];
  return [resultTree(items, typeof separator === "string" ? separator : undefined, uri)];
}
