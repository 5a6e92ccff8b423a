import { atomicToString } from "../atomic/atomic.js";
import { isNCName } from "../atomic/xml-names.js";
import { fail, XQueryError } from "../errors/errors.js";
import { elementsWithId } from "../functions/ids.js";
import { unparsedText, unparsedTextAvailable } from "../functions/unparsed-text.js";
import { atomizeSequence } from "../items/atomize.js";
import { type Item, isNode } from "../items/item.js";
import type { Sequence } from "../items/sequence.js";
import { doc, docAvailable } from "../resources/documents.js";
import type { DynamicContext, RunState } from "../run/context.js";
import { hasScheme } from "../text/uri-reference.js";
import { baseUriOfNode } from "../tree/base-uri.js";
import type { NodeItem } from "../tree/node-item.js";
import { documentOrder } from "../tree/order.js";
import { DOCUMENT } from "../tree/tree.js";
import { warn } from "./warnings.js";

/** `document()`. A relative URI is resolved against `base`, or else the node that holds it, or else the stylesheet. */
export function documentsAt(
  context: DynamicContext,
  staticBaseUri: string | undefined,
  references: Sequence,
  base?: NodeItem,
  isLenient = context.options.ignoreMissingDocuments ?? false,
): readonly NodeItem[] {
  const nodes: NodeItem[] = [];
  for (const item of references) {
    const origin = base ?? (isNode(item) ? item : undefined);
    const baseUri = origin === undefined ? staticBaseUri : baseUriOfNode(origin);
    for (const reference of referencesIn(item)) {
      // For a document that was parsed without a URI, `resolve` is asked for the reference as it stands.
      if (baseUri === undefined && !hasScheme(reference) && origin !== undefined && !isInDocument(origin)) {
        fail("XTDE1162", `"${reference}" is relative, and its node has no base URI`);
      }
      nodes.push(...knownNodesAt(context, baseUri, reference, isLenient));
    }
  }
  return documentOrder(nodes);
}

/** `document()` in XSLT 1.0 (§12.1), which goes on without a document that `resolve` cannot give. */
export function readableDocumentsAt(
  context: DynamicContext,
  staticBaseUri: string | undefined,
  references: Sequence,
  base?: NodeItem,
): readonly NodeItem[] {
  const { resolve, ignoreMissingDocuments = resolve !== undefined } = context.options;
  return documentsAt(context, staticBaseUri, references, base, ignoreMissingDocuments);
}

/** By base URI and reference. Stylesheets look things up in a document at each node, and resolving a URI is slow. */
const FOUND: RunState<Map<string | undefined, Map<string, readonly NodeItem[]>>> = { create: () => new Map() };

function knownNodesAt(
  context: DynamicContext,
  baseUri: string | undefined,
  reference: string,
  isLenient: boolean,
): readonly NodeItem[] {
  const byBase = context.state(FOUND);
  const known = byBase.get(baseUri)?.get(reference);
  if (known !== undefined && (isLenient || known.length > 0)) return known;
  const nodes = nodesAt(context, baseUri, reference, isLenient ? docOrWarning : doc);
  byBase.set(baseUri, (byBase.get(baseUri) ?? new Map<string, readonly NodeItem[]>()).set(reference, nodes));
  return nodes;
}

function docOrWarning(context: DynamicContext, baseUri: string | undefined, href?: string): NodeItem | undefined {
  try {
    return doc(context, baseUri, href);
  } catch (error) {
    if (!(error instanceof XQueryError)) throw error;
    warn(context, error.message);
    return undefined;
  }
}

function isInDocument({ tree, handle }: NodeItem): boolean {
  return tree.kind(tree.root(handle)) === DOCUMENT;
}

function referencesIn(item: Item): string[] {
  return atomizeSequence([item]).map((value) => {
    const isText = typeof value === "string" || (typeof value === "object" && value.kind === "typedString");
    return isText ? atomicToString(value) : fail("XPTY0004", `document() takes URIs, but was given ${value}`);
  });
}

/** A fragment identifier is an element's ID. */
function nodesAt(
  context: DynamicContext,
  baseUri: string | undefined,
  reference: string,
  load: typeof doc,
): readonly NodeItem[] {
  const [address, fragment] = reference.trim().split(/#(.*)/s);
  if (fragment !== undefined && !isNCName(fragment)) fail("XTDE1160", `the fragment of "${reference}" is not an ID`);
  const document = load(context, baseUri, address);
  if (document === undefined) return [];
  return fragment === undefined ? [document] : elementsWithId(context, [fragment], document);
}

/** A prolog, and then a start tag. */
const START_OF_XML = /^(?:\s|<\?(?:(?!\?>).)*\?>|<!--(?:(?!-->).)*-->)*(?:<!DOCTYPE\s.*)?<[^\s<>!?/][^<>]*>/s;

/** `stream-available()`, for which only the start of a document need be well-formed. */
export function isStreamAvailable(context: DynamicContext, baseUri: string | undefined, href?: string): boolean {
  if (docAvailable(context, baseUri, href)) return true;
  return unparsedTextAvailable(context, baseUri, href) && START_OF_XML.test(unparsedText(context, baseUri, href) ?? "");
}
