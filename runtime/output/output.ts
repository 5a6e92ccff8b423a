import type { NamespaceBindings, QName } from "../atomic/qname.js";
import type { Item } from "../items/item.js";
import type { Handle, Tree } from "../tree/tree.js";
import type { Doctype } from "../xml/doctype.js";

/** Where a query without constructors pushes its result. */
export interface ItemOutput {
  /** True once the consumer wants no more items. Never true inside a constructor. */
  readonly done: boolean;
  item(item: Item): void;
  /** `item`, for a node that is not boxed. */
  node(tree: Tree, handle: Handle): void;
}

/** What a constructor takes from the static context, as plain data. Absent fields have the defaults. */
export interface ConstructorSite {
  /** Bound by namespace declaration attributes, on this constructor and on those around it. */
  readonly namespaces?: NamespaceBindings;
  /** Written directly inside a direct element constructor, so not copied: it neither inherits nor loses namespaces. */
  readonly isDirectChild?: boolean;
  readonly baseUri?: string;
  /** The copy-namespaces mode, which governs the content. */
  readonly noPreserve?: boolean;
  readonly noInherit?: boolean;
  /** `declare construction preserve`: the element is annotated xs:anyType. */
  readonly anyType?: boolean;
  /** XSLT's rules for content: a later attribute replaces its namesake, and errors have XSLT's codes. */
  readonly isXslt?: boolean;
  /** The document is a principal result, so an item that it cannot hold is a serialization error. */
  readonly isResult?: boolean;
  /** For the copy of a document, which keeps its IDs and unparsed entities. */
  readonly doctype?: Doctype;
}

/**
 * Takes items and constructor events, and applies the rules of XQuery 3.1 §3.9 to them: outside any element or
 * document a constructed node is one more item, and inside, every item and event is content.
 */
export interface Output extends ItemOutput {
  /** True where `node` would keep the very node that it is given, rather than copy it. */
  readonly keepsIdentity?: boolean;
  startDocument(site?: ConstructorSite): void;
  endDocument(): void;
  startElement(name: QName, site?: ConstructorSite): void;
  endElement(): void;
  attribute(name: QName, value: string): void;
  namespace(prefix: string, uri: string): void;
  text(value: string): void;
  comment(value: string): void;
  processingInstruction(target: string, value: string): void;
  /** Between two enclosed expressions: no space separates the atomic values on either side. */
  endAtomicRun(): void;
}
