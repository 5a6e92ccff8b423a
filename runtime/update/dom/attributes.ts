import type { NamespaceBindings } from "../../atomic/qname.js";
import { XMLNS_NAMESPACE } from "../../text/namespaces.js";
import type { DomNode } from "../../tree/dom/dom-node.js";
import { attributesOf } from "../../tree/dom/dom-order.js";
import { declarationName } from "../../tree/markup/written-namespaces.js";
import { writableBindings } from "../namespaces.js";
import type { NewAttribute } from "../primitives.js";
import type { TreeChanges } from "../tree-changes.js";
import { assignValue, documentOf, type Journal, type MutableNode, mutable } from "./journal.js";

/** `near` is any node of the document. */
export function createAttribute(near: MutableNode, namespace: string, name: string, value: string): MutableNode {
  const attribute = documentOf(near).createAttributeNS(namespace || null, name);
  assignValue(attribute, value);
  return attribute;
}

/** Works out what becomes of an element's attributes, and gives the step that makes it so. */
export function attributeStep(changes: TreeChanges, element: MutableNode): (journal: Journal) => void {
  const values = new Map<MutableNode, string>();
  const create = (attributes: readonly NewAttribute[]): MutableNode[] =>
    attributes.map(({ name, value }) => createAttribute(element, name.namespace, name.toString(), value));
  const successors = attributesOf(element).flatMap((attribute): DomNode[] => {
    const own = changes.of(attribute);
    if (own === undefined) return [attribute];
    const after = changes.successorsOf(attribute);
    if (after.length !== 1 || own.name !== undefined || own.replacement !== undefined) return create(after);
    values.set(mutable(attribute), after[0].value);
    return [attribute];
  });
  const all = successors.concat(create(changes.of(element)?.newAttributes ?? []));
  return (journal) => {
    for (const [attribute, value] of values) journal.setValue(attribute, value);
    journal.setAttributes(element, all);
  };
}

export function declarationOn(element: DomNode, prefix: string): DomNode | undefined {
  return attributesOf(element).find(({ name }) => name === declarationName(prefix));
}

export function declareNamespaces(journal: Journal, element: MutableNode, bindings: NamespaceBindings): void {
  for (const [prefix, uri] of writableBindings(bindings)) {
    const written = declarationOn(element, prefix);
    if (written !== undefined) journal.setValue(mutable(written), uri);
    else {
      const declaration = createAttribute(element, XMLNS_NAMESPACE, declarationName(prefix), uri);
      journal.setAttributes(element, [...attributesOf(element), declaration]);
    }
  }
}
