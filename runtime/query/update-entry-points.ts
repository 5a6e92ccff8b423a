import { editSource } from "../edit/edit-source.js";
import { parseSource } from "../edit/source.js";
import { fail } from "../errors/errors.js";
import { rootOfNode } from "../functions/node-properties.js";
import { DOCUMENTS } from "../resources/documents.js";
import type { DynamicContext } from "../run/context.js";
import type { RunOptions } from "../run/options.js";
import { run } from "../run/run.js";
import { createSerializer } from "../serialize/serializer.js";
import { isDomNode } from "../tree/dom/dom-node.js";
import { hostNodeItem } from "../tree/host-node.js";
import type { NodeItem } from "../tree/node-item.js";
import { changeDom } from "../update/dom/change-dom.js";
import { Journal } from "../update/dom/journal.js";
import { otherDocuments } from "../update/other-documents.js";
import { PendingUpdates } from "../update/pending-updates.js";
import { rebuild, successorOf } from "../update/rebuild.js";
import type { XmlInput } from "../xml/input.js";
import type { Query } from "./query.js";

export interface EditOptions extends RunOptions {
  /** Whether inserted and deleted nodes come and go by whole lines, in element-only content. Default: true. */
  readonly layout?: boolean;
}

/** The one item of its result is its pending updates. */
export type UpdatingQuery = Pick<Query, "evaluate" | "collect" | "locate" | "output">;

function pendingUpdatesOf(query: UpdatingQuery, context: DynamicContext): PendingUpdates {
  const out = query.collect(context, 1);
  query.evaluate(context, out);
  const [pending] = out.items;
  return pending instanceof PendingUpdates ? pending : fail("XUST0002", "the query is not updating");
}

function inputRoot(context: DynamicContext): NodeItem | undefined {
  return rootOfNode(hostNodeItem(context.input, context));
}

export function runUpdate(query: UpdatingQuery, input?: unknown, options?: RunOptions): unknown {
  return run(query.locate, input, options, (context) => {
    const pending = pendingUpdatesOf(query, context);
    const root = inputRoot(context);
    const writeOthers = otherDocuments(context, pending, root);
    const successor = root && !isDomNode(root.handle) ? successorOf(pending.changesIn(root.tree), root.handle) : root;
    let result = successor?.tree.toHost(successor.handle);
    const journal = new Journal();
    try {
      for (const changes of pending.trees) {
        for (const domRoot of changes.roots.filter(isDomNode)) {
          const changed = changeDom(changes, domRoot, journal);
          if (domRoot === root?.handle) result = changed;
        }
      }
      writeOthers();
    } catch (error) {
      journal.rollBack();
      throw error;
    }
    return result;
  });
}

export function runSerializeUpdated(query: UpdatingQuery, input?: unknown, options?: RunOptions): string {
  return run(query.locate, input, options, (context) => {
    const pending = pendingUpdatesOf(query, context);
    const root = inputRoot(context);
    const writeOthers = otherDocuments(context, pending, root);
    const out = createSerializer(context, query.output);
    if (root !== undefined) out.item(rebuild(pending.changesIn(root.tree), root.handle));
    const text = out.finish();
    writeOthers();
    return text;
  });
}

export function runEdit(query: UpdatingQuery, xml: XmlInput, options?: EditOptions): string | Uint8Array {
  // `files.map(edit)` passes an index where the options go.
  const given: EditOptions = typeof options === "object" && options !== null ? options : {};
  const { limits, resolveEntity, parser } = given;
  const source = parseSource(xml, { limits, resolveEntity, ...parser, projection: undefined });
  return run(query.locate, source.document, given, (context) => {
    const root = source.document.xqcItem;
    if (parser?.baseUri !== undefined) context.state(DOCUMENTS).set(parser.baseUri, root);
    const pending = pendingUpdatesOf(query, context);
    const writeOthers = otherDocuments(context, pending, root);
    const edited = editSource(source, pending.changesIn(root.tree), given.layout !== false);
    writeOthers();
    return edited;
  });
}
