import type { NamespaceBindings, QName } from "../atomic/qname.js";
import type { Handle, Tree } from "./tree.js";

/**
 * Takes the events of well-formed, namespace-correct nodes: what a parser or a constructor writes, and what a tree
 * builder or a serializer reads. Attributes come right after their element's start. Adjacent text is one node.
 */
export interface Receiver {
  startDocument(): void;
  endDocument(): void;
  /** `declared` is what `declaredNamespaces` gives. */
  startElement(name: QName, declared: NamespaceBindings): void;
  /** Annotates the element just started as xs:anyType. */
  markAnyType?(): void;
  endElement(): void;
  attribute(name: QName, value: string): void;
  text(value: string): void;
  comment(value: string): void;
  processingInstruction(target: string, value: string): void;
  /** `attribute` and `text` with the value of a node, for a receiver that can take it without making the string. */
  copyAttribute?(name: QName, tree: Tree, node: Handle): void;
  copyText?(tree: Tree, node: Handle): void;
  /** An element's attributes and children, or a document's children, with no namespace to fix up. */
  copyContent(tree: Tree, node: Handle): void;
}
