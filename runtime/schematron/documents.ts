import { doc } from "../resources/documents.js";
import type { DynamicContext } from "../run/context.js";
import { baseUriOfNode } from "../tree/base-uri.js";
import type { NodeItem } from "../tree/node-item.js";

/** A document that a pattern's `documents` names: relative to the input, or to the schema if the input has no URI. */
export function subordinateDocument(
  context: DynamicContext,
  schemaUri: string | undefined,
  input: NodeItem,
  href: string,
): NodeItem | undefined {
  return doc(context, baseUriOfNode(input) ?? schemaUri, href);
}
