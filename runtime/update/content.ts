import { QName } from "../atomic/qname.js";
import { fail } from "../errors/errors.js";
import { arrayFlatten } from "../items/flatten.js";
import { type Item, isAtomic, isNode } from "../items/item.js";
import type { Sequence } from "../items/sequence.js";
import { NodeOutput } from "../output/node-output.js";
import type { ConstructorSite } from "../output/output.js";
import type { DynamicContext } from "../run/context.js";
import { XML_NAMESPACE } from "../text/namespaces.js";
import { findBinding, inScopeNamespaces } from "../tree/in-scope-namespaces.js";
import type { NodeItem } from "../tree/node-item.js";
import { nameOf } from "../tree/replay.js";
import { ATTRIBUTE, DOCUMENT, NAMESPACE, NONE, TEXT } from "../tree/tree.js";
import type { Content, NewAttribute } from "./primitives.js";

/** The one prefix that an element can use without binding it. */
const HOLDER_NAME = /* @__PURE__ */ new QName(XML_NAMESPACE, "content", "xml");

/**
 * Copies items for a place inside `parent`, as an element constructor would. An attribute after other content is the
 * error `misplacedCode`.
 */
export function contentFor(
  context: DynamicContext,
  parent: NodeItem,
  source: Sequence,
  site: ConstructorSite,
  misplacedCode: string,
): Content {
  const attributes: NewAttribute[] = [];
  let children: Item[] = [];
  for (const item of arrayFlatten(source)) {
    const kind = isNode(item) ? item.tree.kind(item.handle) : undefined;
    if (kind === NAMESPACE) fail(misplacedCode, "an update cannot add a namespace node");
    if (!isNode(item) || kind !== ATTRIBUTE) {
      children.push(item);
      continue;
    }
    const name = nameOf(item.tree, item.handle);
    if (!children.every(isNothing)) fail(misplacedCode, `the attribute ${name} cannot follow other content`);
    children = [];
    attributes.push({ name, value: item.tree.stringValue(item.handle) });
  }
  if (children.length === 0) return { attributes, holder: undefined };
  const namespaces = inScopeNamespaces(parent.tree, parent.handle);
  return { attributes, holder: holderOf(context, children, { ...site, namespaces }) };
}

/** An element with copies of the items as its children; `undefined` if they make none. */
export function holderOf(context: DynamicContext, items: Sequence, site: ConstructorSite): NodeItem | undefined {
  const out = new NodeOutput(context);
  out.startElement(HOLDER_NAME, site);
  for (const item of items) out.item(item);
  out.endElement();
  return out.items.filter(isNode).find(({ tree, handle }) => tree.firstChild(handle) !== NONE);
}

function isNothing(item: Item): boolean {
  if (!isNode(item)) return isAtomic(item) && item.toString() === "";
  const { tree, handle } = item;
  const kind = tree.kind(handle);
  return kind === TEXT ? tree.hasValue(handle, "") : kind === DOCUMENT && tree.firstChild(handle) === NONE;
}

/** A name that an update gives an element, or an attribute of it, cannot rebind a prefix there. */
export function checkBinding({ tree, handle }: NodeItem, name: QName): void {
  const bound = findBinding(inScopeNamespaces(tree, handle), name.prefix);
  if (bound === undefined || bound === name.namespace) return;
  const subject = name.prefix === "" ? "the default namespace" : `the prefix ${name.prefix}`;
  const wanted = name.namespace === "" ? "no namespace" : name.namespace;
  fail("XUDY0023", `the name ${name} is in ${wanted}, but ${subject} of ${tree.name(handle)} is ${bound}`);
}
