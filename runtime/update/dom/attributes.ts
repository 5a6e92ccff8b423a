import type { NamespaceBindings } from "../../atomic/qname.js";
import { XMLNS_NAMESPACE } from "../../text/namespaces.js";
import { attributesOf } from "../../tree/dom/dom-order.js";
import { declarationName } from "../../tree/markup/written-namespaces.js";
import { NONE } from "../../tree/tree.js";
import { writableBindings } from "../namespaces.js";
import type { NewAttribute } from "../primitives.js";
import type { TreeChanges } from "../tree-changes.js";
import { type Journal, type MutableNode, mutable } from "./journal.js";

/** Works out what becomes of an element's attributes, and gives the step that makes it so. */
export function attributeStep(changes: TreeChanges, element: MutableNode): (journal: Journal) => void {
  const { tree } = changes;
  const values = new Map<MutableNode, string>();
  const removed: MutableNode[] = [];
  // A DOM adds attributes only at the end, so those after a new name are taken off and put back.
  const appended: (MutableNode | NewAttribute)[] = [];
  for (let handle = tree.firstAttribute(element); handle !== NONE; handle = tree.nextAttribute(handle)) {
    const node = mutable(handle);
    const own = changes.of(handle);
    const successors = changes.successorsOf(handle);
    const stays = successors.length === 1 && own?.name === undefined && own?.replacement === undefined;
    if (stays && own?.value !== undefined) values.set(node, successors[0].value);
    if (stays && appended.length === 0) continue;
    removed.push(node);
    for (const successor of stays ? [node] : successors) appended.push(successor);
  }
  const added = appended.concat(changes.of(element)?.newAttributes ?? []);
  return (journal) => {
    for (const [node, value] of values) journal.setValue(node, value);
    if (removed.length + added.length === 0) return;
    journal.changeAttributes(element, () => {
      for (const node of removed) element.removeAttributeNode(node);
      for (const attribute of added) {
        if ("nodeType" in attribute) element.setAttributeNode(attribute);
        else element.setAttributeNS(attribute.name.namespace || null, attribute.name.toString(), attribute.value);
      }
    });
  };
}

export function declareNamespaces(journal: Journal, element: MutableNode, bindings: NamespaceBindings): void {
  for (const [prefix, uri] of writableBindings(bindings)) {
    const name = declarationName(prefix);
    const written = attributesOf(element).find((attribute) => attribute.name === name);
    if (written) journal.setValue(mutable(written), uri);
    else journal.changeAttributes(element, () => element.setAttributeNS(XMLNS_NAMESPACE, name, uri));
  }
}

export function moveAttributes(journal: Journal, from: MutableNode, to: MutableNode): void {
  const attributes = attributesOf(from);
  journal.changeAttributes(from, () => {
    for (const attribute of attributes) from.removeAttributeNode(attribute);
  });
  journal.changeAttributes(to, () => {
    for (const attribute of attributes) to.setAttributeNode(attribute);
  });
}
