// A query that reads its own input with `doc` or `collection` must get the same nodes, so it needs the input whole.
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { DOCUMENTS } from "../../../../runtime/resources/documents.js";
import type { DynamicContext } from "../../../../runtime/run/context.js";
import { NodeItem } from "../../../../runtime/tree/node-item.js";
import type { Expression } from "../../../expression/expression.js";
import type { Module } from "../../../expression/module.js";
import { forEachExpression } from "../../../host-types/sources.js";
import { localPathOf } from "../../module-files.js";

function observesIdentity(part: Expression): boolean {
  if (part.kind === "BuiltInCall") return part.callee.usesIdentity !== undefined;
  return part.kind === "IdentityComparison" || part.kind === "SetOperation" || part.kind === "DocumentOrder";
}

/** Tells whether a query could notice that a file which it loads is its input. */
export function inputIdentityTest(module: Module): (path: string) => boolean {
  const loaded = new Set<string | undefined>();
  let loadsAnyFile = false;
  let canNotice = false;
  forEachExpression(module, (part) => {
    canNotice ||= observesIdentity(part);
    if (part.kind !== "BuiltInCall" || !part.callee.loadsDocuments) return;
    const [href] = part.args;
    const { baseUri } = part.site;
    if (href.kind !== "Literal" || baseUri === undefined || !URL.canParse(baseUri)) loadsAnyFile = true;
    else for (const value of href.values) loaded.add(pathOf(String(value), baseUri));
  });
  return (path) => canNotice && (loadsAnyFile || loaded.has(resolve(path)) || loaded.has(dirname(resolve(path))));
}

function pathOf(href: string, baseUri: string): string | undefined {
  const path = URL.canParse(href, baseUri) ? localPathOf(new URL(href, baseUri).href, ".") : undefined;
  return path && resolve(path);
}

/** A query leaves some characters as they are that Node escapes. */
function urisOf(path: string): string[] {
  const { href } = pathToFileURL(path);
  return [href, href.replace(/%(5B|5D|5E|7C|7E)/g, decodeURIComponent)];
}

/** Makes `doc` give this document for its file. */
export function rememberDocument(context: DynamicContext, path: string, document: NodeItem): void {
  for (const uri of urisOf(path)) context.state(DOCUMENTS).set(uri, document);
}

/** The document that a run has read from a file, if it has. */
export function knownDocument(context: DynamicContext, path: string): NodeItem | undefined {
  const documents = urisOf(path).map((uri) => context.state(DOCUMENTS).get(uri));
  return documents.find((document) => document instanceof NodeItem);
}
