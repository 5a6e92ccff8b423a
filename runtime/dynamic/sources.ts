import { XQueryError } from "../errors/errors.js";
import { loadOnce, requestResource } from "../resources/resources.js";
import type { DynamicContext, RunState } from "../run/context.js";
import { hostNodeItem } from "../tree/host-node.js";
import { serializeNode } from "../tree/markup/serialize-node.js";
import type { NodeItem } from "../tree/node-item.js";
import { toBytes } from "../xml/input.js";

export type Source = string | Uint8Array;

const SOURCES: RunState<Map<string, Source | XQueryError>> = { create: () => new Map() };

export function sourceOfNode({ tree, handle }: NodeItem): string {
  return serializeNode(tree, handle);
}

function readSource(context: DynamicContext, uri: string): Source {
  const { resolve } = context.options;
  const resource = requestResource("FODC0002", `"${uri}"`, "resolve", resolve && (() => resolve(uri)));
  const node = hostNodeItem(resource, context);
  if (node !== undefined) return sourceOfNode(node);
  return typeof resource === "string" ? resource : (toBytes(resource) ?? "");
}

/** A stylesheet or a library module, read once a run; `undefined` if the run cannot read it. */
export function sourceAt(context: DynamicContext, uri: string): Source | undefined {
  try {
    return loadOnce(context.state(SOURCES), uri, () => readSource(context, uri));
  } catch (error) {
    if (error instanceof XQueryError) return undefined;
    throw error;
  }
}
