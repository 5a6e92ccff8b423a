import { type NamespaceBindings, QName } from "../atomic/qname.js";
import { ERROR_NAMESPACE, fail } from "../errors/errors.js";
import { checkType } from "../errors/option-types.js";
import { raiseError } from "../functions/diagnostics.js";
import { describeKind } from "../items/describe.js";
import { arrayFlatten } from "../items/flatten.js";
import { isAtomic, isNode } from "../items/item.js";
import type { Sequence } from "../items/sequence.js";
import { ContentWriter } from "../output/content-writer.js";
import type { DynamicContext } from "../run/context.js";
import { readFlag } from "../serialize/parameters.js";
import { serializeNode } from "../tree/markup/serialize-node.js";
import { TreeBuilder } from "../tree/native/tree-builder.js";
import { NodeItem } from "../tree/node-item.js";
import { ATTRIBUTE, NAMESPACE, NONE, TEXT } from "../tree/tree.js";
import { readName } from "./names.js";

/** Anything can be in a message, so what a document cannot hold goes in as text. */
function messageDocument(content: Sequence): NodeItem {
  const builder = new TreeBuilder();
  const writer = new ContentWriter(builder);
  writer.startDocument();
  for (const item of arrayFlatten(content)) {
    if (!isNode(item)) writer.item(isAtomic(item) ? item : describeKind(item));
    else if (![ATTRIBUTE, NAMESPACE].includes(item.tree.kind(item.handle))) writer.item(item);
    else writer.item(item.tree.stringValue(item.handle));
  }
  writer.endDocument();
  return new NodeItem(builder.tree, builder.lastRoot);
}

/** Plain text is left as it is, and anything more is written as XML. */
function textOf({ tree, handle }: NodeItem): string {
  const child = tree.firstChild(handle);
  const isPlain = child === NONE || (tree.kind(child) === TEXT && tree.nextSibling(child) === NONE);
  return isPlain ? tree.stringValue(handle) : serializeNode(tree, handle);
}

/** `xsl:message`, and an `xsl:assert` that fails. `defaultCode` serves where `errorCode` is not a name. */
export function sendMessage(
  context: DynamicContext,
  namespaces: NamespaceBindings,
  content: Sequence,
  terminate: boolean,
  errorCode: string,
  defaultCode: string,
): void {
  const listener = context.options.message;
  if (listener === undefined && !terminate) return;
  const document = messageDocument(content);
  const text = textOf(document);
  const name = readName(errorCode, namespaces) ?? new QName(ERROR_NAMESPACE, defaultCode, "err");
  if (listener !== undefined) {
    checkType("the option message", listener, "function");
    listener(text, { terminate, node: document.tree.toHost(document.handle) });
  }
  if (terminate) raiseError(name, text.trim() || "the stylesheet stopped", [document]);
}

/** The value of an attribute such as `terminate`, where it is computed. */
export function yesOrNo(value: string, attribute: string, code = "XTDE0030"): boolean {
  return readFlag(value) ?? fail(code, `${attribute} is "${value}", but must be yes or no`);
}
