import { fail, XQueryError } from "../errors/errors.js";
import type { DynamicContext, RunState } from "../run/context.js";
import { hostNodeItem } from "../tree/host-node.js";
import type { NodeItem } from "../tree/node-item.js";
import { DocumentWriter } from "../xml/document-writer.js";
import { toBytes } from "../xml/input.js";
import { parseText } from "../xml/parse-text.js";
import { parseXml } from "../xml/parse-xml.js";
import { isAvailable, loadOnce, requestResource, resourceUri } from "./resources.js";

/** The documents of a run, by URI. */
export const DOCUMENTS: RunState<Map<string, NodeItem | XQueryError>> = { create: () => new Map() };

export function doc(context: DynamicContext, baseUri: string | undefined, href?: string): NodeItem | undefined {
  if (href === undefined) return undefined;
  const uri = resourceUri(href, baseUri, "FODC0005");
  const { resolve } = context.options;
  return loadOnce(context.state(DOCUMENTS), uri, () => loadDocument(context, uri, resolve && (() => resolve(uri))));
}

export function docAvailable(context: DynamicContext, baseUri: string | undefined, href?: string): boolean {
  return isAvailable(() => doc(context, baseUri, href));
}

export function loadDocument(context: DynamicContext, uri: string, request: (() => unknown) | undefined): NodeItem {
  const { resolveEntity, limits, parser } = context.options;
  const resource = requestResource("FODC0002", `the document "${uri}"`, "resolve", request);
  const node = hostNodeItem(resource, context);
  if (node !== undefined) return node;
  const source = typeof resource === "string" ? resource : toBytes(resource);
  if (source === undefined) fail("FODC0002", `"resolve" must give a string, bytes or a document for "${uri}"`);
  try {
    const warn = parser?.warn && ((fault: string) => parser.warn?.(`${uri}: ${fault}`));
    return parseXml(source, { limits, resolveEntity, ...parser, baseUri: uri, filename: uri, warn }).xqcItem;
  } catch (error) {
    if (!(error instanceof XQueryError) || error.code !== "FODC0006") throw error;
    const { message, location, frame } = error;
    throw new XQueryError("FODC0002", `the document "${uri}" is not well-formed: ${message}`, { location, frame });
  }
}

export function parseXmlText(
  context: DynamicContext,
  baseUri: string | undefined,
  text?: string,
): NodeItem | undefined {
  return text === undefined ? undefined : parseString(context, baseUri, text, false);
}

export function parseXmlFragment(
  context: DynamicContext,
  baseUri: string | undefined,
  text?: string,
): NodeItem | undefined {
  return text === undefined ? undefined : parseString(context, baseUri, text, true);
}

function parseString(
  context: DynamicContext,
  baseUri: string | undefined,
  text: string,
  isFragment: boolean,
): NodeItem {
  const writer = new DocumentWriter(baseUri);
  writer.tree.uri = undefined;
  try {
    const { limits, parser, resolveEntity = parser?.resolveEntity } = context.options;
    parseText(writer, text, { baseUri, limits, resolveEntity }, isFragment);
  } catch (error) {
    if (!(error instanceof XQueryError) || error.location === undefined) throw error;
    // The error's own place is to be that of the call in the query.
    fail(error.code, `${error.message} (line ${error.location.line}, column ${error.location.column} of the XML)`);
  }
  return writer.finish().xqcItem;
}
