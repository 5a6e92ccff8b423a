import { DOCUMENTS, loadDocument } from "../resources/documents.js";
import { loadOnce } from "../resources/resources.js";
import type { DynamicContext } from "../run/context.js";
import type { NodeItem } from "../tree/node-item.js";
import { parseXml } from "../xml/parse-xml.js";

/** A document that was read at compile time, and whose text the module holds. */
export interface HeldDocument {
  readonly uri: string;
  readonly text: string;
  /** The external entities that it needs, by URI. */
  readonly entities: readonly (readonly [uri: string, text: string])[];
  /** Whether it is a module of the stylesheet itself. */
  readonly isModule: boolean;
}

/** A tree never changes, so one serves every run. */
const trees = /* @__PURE__ */ new WeakMap<HeldDocument, NodeItem>();

function treeOf(held: HeldDocument): NodeItem {
  const resolveEntity = (systemId: string): string | undefined => new Map(held.entities).get(systemId);
  const tree = trees.get(held) ?? parseXml(held.text, { baseUri: held.uri || undefined, resolveEntity }).xqcItem;
  trees.set(held, tree);
  return tree;
}

/** What the run's `resolve` gives comes first, since a file of data may have changed since it was compiled. */
export function heldDocument(context: DynamicContext, held: HeldDocument): NodeItem {
  return loadOnce(context.state(DOCUMENTS), held.uri, () => {
    const { resolve } = context.options;
    const request = (): unknown => (held.isModule ? undefined : resolve?.(held.uri)) ?? treeOf(held);
    return loadDocument(context, held.uri, request);
  });
}
