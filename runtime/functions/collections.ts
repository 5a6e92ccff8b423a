import { fromHost } from "../boundary/from-host.js";
import type { XQueryError } from "../errors/errors.js";
import { type Item, isNode } from "../items/item.js";
import { type Sequence, toArray } from "../items/sequence.js";
import { DOCUMENTS } from "../resources/documents.js";
import { loadOnce, requestResource, resourceUri } from "../resources/resources.js";
import type { DynamicContext, RunState } from "../run/context.js";
import { DOCUMENT } from "../tree/tree.js";
import { ANY_SEQUENCE } from "../types/sequence-type.js";

/** The collections of a run, by URI; the default one is under "#", which no URI of a collection is. */
const COLLECTIONS: RunState<Map<string, Sequence | XQueryError>> = { create: () => new Map() };

export function collection(context: DynamicContext, baseUri: string | undefined, href?: string): Sequence {
  const uri = href === undefined ? undefined : resourceUri(href, baseUri, "FODC0004");
  return loadOnce(context.state(COLLECTIONS), uri ?? "#", () => loadCollection(context, uri));
}

/** The URIs of a collection's documents. A member that is a string is taken to be a URI. */
export function uriCollection(context: DynamicContext, baseUri: string | undefined, href?: string): readonly string[] {
  const members = toArray(collection(context, baseUri, href));
  return members.flatMap((member) => (typeof member === "string" ? member : (documentUriOf(member) ?? [])));
}

function loadCollection(context: DynamicContext, uri: string | undefined): Sequence {
  const { collection: find } = context.options;
  const description = uri === undefined ? "the default collection" : `the collection "${uri}"`;
  const found = requestResource("FODC0002", description, "collection", find && (() => find(uri)));
  const documents = context.state(DOCUMENTS);
  const members = fromHost(found, ANY_SEQUENCE, description, context);
  // `doc(document-uri($member))` gives the member itself.
  for (const member of members) {
    const documentUri = documentUriOf(member);
    if (documentUri !== undefined && isNode(member) && !documents.has(documentUri)) documents.set(documentUri, member);
  }
  return members;
}

function documentUriOf(item: Item): string | undefined {
  if (!isNode(item) || item.tree.kind(item.handle) !== DOCUMENT) return undefined;
  return item.tree.documentUri(item.handle);
}
