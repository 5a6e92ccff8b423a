import type { Atomic } from "../atomic/atomic.js";
import { type NamespaceBindings, QName } from "../atomic/qname.js";
import { fail } from "../errors/errors.js";
import { type Item, isNode } from "../items/item.js";
import { type Sequence, toArray } from "../items/sequence.js";
import { attributeName, elementName, targetName } from "../output/computed-names.js";
import { commentValue, instructionValue } from "../output/node-values.js";
import type { ConstructorSite } from "../output/output.js";
import { resourceUri } from "../resources/resources.js";
import type { DynamicContext } from "../run/context.js";
import { NodeItem } from "../tree/node-item.js";
import {
  ATTRIBUTE,
  COMMENT,
  DOCUMENT,
  ELEMENT,
  NAMESPACE,
  NONE,
  nameTest,
  PROCESSING_INSTRUCTION,
  TEXT,
} from "../tree/tree.js";
import { checkBinding, contentFor } from "./content.js";
import { type Change, type Content, type InsertPosition, Update } from "./primitives.js";
import { describeItem, parentOfTarget, singleTarget, type TargetRule } from "./targets.js";

// The updating expressions of XQuery Update 3.0 §5, and `fn:put`. Each checks its operands and gives its updates.

const INSERT_INTO: TargetRule = { expression: "insert into", kinds: [ELEMENT, DOCUMENT], code: "XUTY0005" };
const INSERT_BESIDE: TargetRule = {
  expression: "insert before or after",
  kinds: [ELEMENT, TEXT, COMMENT, PROCESSING_INSTRUCTION],
  code: "XUTY0006",
};
const REPLACE: TargetRule = {
  expression: "replace",
  kinds: [ELEMENT, ATTRIBUTE, TEXT, COMMENT, PROCESSING_INSTRUCTION],
  code: "XUTY0008",
};
const RENAME: TargetRule = {
  expression: "rename",
  kinds: [ELEMENT, ATTRIBUTE, PROCESSING_INSTRUCTION],
  code: "XUTY0012",
};

const DELETION: Change = { kind: "delete" };

/** The copy-namespaces mode. */
export function copySite(preserves: boolean, inherits: boolean): ConstructorSite {
  return { noPreserve: !preserves, noInherit: !inherits };
}

export function insertNodes(
  context: DynamicContext,
  source: Sequence,
  position: InsertPosition,
  targets: Sequence,
  preserves: boolean,
  inherits: boolean,
): Item {
  const isBeside = position === "before" || position === "after";
  const target = singleTarget(targets, isBeside ? INSERT_BESIDE : INSERT_INTO);
  const parent = isBeside ? parentOfTarget(target, "XUDY0029") : target;
  const content = contentFor(context, parent, source, copySite(preserves, inherits), "XUTY0004");
  if (content.attributes.length > 0 && parent.tree.kind(parent.handle) === DOCUMENT) {
    fail(isBeside ? "XUDY0030" : "XUTY0022", "an attribute cannot be inserted into a document node");
  }
  checkAttributeBindings(parent, content);
  return new Update(target, { kind: "insert", position, content });
}

export function deleteNodes(targets: Sequence): Sequence {
  return toArray(targets).map((target) => {
    if (isNode(target) && target.tree.kind(target.handle) !== NAMESPACE) return new Update(target, DELETION);
    return fail("XUTY0007", `${describeItem(target)} cannot be deleted`);
  });
}

export function replaceNode(
  context: DynamicContext,
  targets: Sequence,
  source: Sequence,
  preserves: boolean,
  inherits: boolean,
): Item {
  const target = singleTarget(targets, REPLACE);
  const parent = parentOfTarget(target, "XUDY0009");
  const isAttribute = target.tree.kind(target.handle) === ATTRIBUTE;
  const code = isAttribute ? "XUTY0011" : "XUTY0010";
  const content = contentFor(context, parent, source, copySite(preserves, inherits), code);
  if (isAttribute && content.holder !== undefined) {
    fail(code, `only attributes can replace ${describeItem(target)}; to set its value, write replace value of node`);
  }
  if (!isAttribute && content.attributes.length > 0) fail(code, `an attribute cannot replace ${describeItem(target)}`);
  checkAttributeBindings(parent, content);
  return new Update(target, { kind: "replace", content });
}

export function replaceValue(targets: Sequence, text: string): Item {
  const target = singleTarget(targets, REPLACE);
  const kind = target.tree.kind(target.handle);
  if (kind === COMMENT) commentValue(text);
  const value = kind === PROCESSING_INSTRUCTION ? instructionValue("", text) : text;
  return new Update(target, { kind: "value", value });
}

export function renameNode(namespaces: NamespaceBindings, targets: Sequence, newName: Atomic): Item {
  const target = singleTarget(targets, RENAME);
  return new Update(target, { kind: "rename", name: nameFor(target, newName, namespaces) });
}

export function putNode(baseUri: string | undefined, node: NodeItem, href: string, parameters?: Item): Item {
  const kind = node.tree.kind(node.handle);
  if (kind !== DOCUMENT && kind !== ELEMENT) {
    fail("FOUP0001", `put() stores a document or an element, not ${describeItem(node)}`);
  }
  if (/[\\<>]/.test(href)) fail("FOUP0002", `"${href}" is not a valid URI`);
  return new Update(node, { kind: "put", uri: resourceUri(href, baseUri, "FOUP0002"), parameters });
}

function nameFor(target: NodeItem, newName: Atomic, namespaces: NamespaceBindings): QName {
  const { tree, handle } = target;
  const kind = tree.kind(handle);
  if (kind === PROCESSING_INSTRUCTION) {
    const local = targetName(newName);
    instructionValue(local, "");
    return new QName("", local);
  }
  if (kind === ATTRIBUTE) {
    const name = attributeName(newName, namespaces);
    const parent = tree.parent(handle);
    if (parent !== NONE && name.namespace !== "") checkBinding(new NodeItem(tree, parent), name);
    return name;
  }
  const written = elementName(newName, namespaces);
  // In an HTML document, a name in no namespace stands for an HTML element.
  const keepsNamespace = written.namespace === "" && tree.hasName(handle, nameTest("", tree.localName(handle)));
  const name = keepsNamespace ? new QName(tree.namespaceUri(handle), written.local) : written;
  checkBinding(target, name);
  return name;
}

function checkAttributeBindings(element: NodeItem, { attributes }: Content): void {
  for (const { name } of attributes) {
    if (name.namespace !== "") checkBinding(element, name);
  }
}
