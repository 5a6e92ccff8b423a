import type { NamespaceBindings, QName } from "../../runtime/atomic/qname.js";
import type { SourceFile, Span } from "../source/span.js";

// A stylesheet or a schema as its front end reads it: elements, attributes and text, each with its place in the file.
// Comments and processing instructions are left out, and the text on either side of one is a single node.

export interface SourceElement {
  readonly kind: "element";
  readonly name: QName;
  /** Without the namespace declarations. */
  readonly attributes: readonly SourceAttribute[];
  readonly children: readonly SourceNode[];
  readonly parent: SourceElement | undefined;
  /** All that are in scope, but for `xml`. An element that declares none has its parent's very array. */
  readonly namespaces: NamespaceBindings;
  /** The URI of its file or external entity, changed by each `xml:base` down to its own. */
  readonly baseUri: string | undefined;
  /** Its name in the start tag. */
  readonly span: Span;
}

export interface SourceAttribute {
  readonly name: QName;
  /** The normalized value. A span within it is located in the file that holds it, through references and line ends. */
  readonly value: SourceFile;
  /** Its name in the start tag. */
  readonly span: Span;
}

export interface SourceText {
  readonly kind: "text";
  /** Located as an attribute's value is. */
  readonly value: SourceFile;
}

export type SourceNode = SourceElement | SourceText;
