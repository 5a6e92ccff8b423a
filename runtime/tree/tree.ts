import type { NamespaceBindings, QName } from "../atomic/qname.js";
import type { Location } from "../errors/errors.js";
import type { DynamicContext } from "../run/context.js";
import type { Doctype } from "../xml/doctype.js";

/** A node within its tree: an integer in a native tree, the DOM node in a DOM tree. `===` is identity. */
export type Handle = number | object;

/** What navigation returns where there is no such node. */
export const NONE = -1;

// The node kinds carry the DOM's numbers.
export const ELEMENT = 1;
export const ATTRIBUTE = 2;
export const TEXT = 3;
export const PROCESSING_INSTRUCTION = 7;
export const COMMENT = 8;
export const DOCUMENT = 9;
export const NAMESPACE = 13;

export type NodeKind = 1 | 2 | 3 | 7 | 8 | 9 | 13;

/** A name that a query looks for. It remembers its code in the name table that it last met. */
export class NameTest {
  tableId = -1;
  code = -1;
  /** An element of that tree that has the name, from which the next search may start. */
  latest = -1;

  constructor(
    readonly namespace: string,
    readonly local: string,
  ) {}
}

export const nameTest = (namespace: string, local: string): NameTest => new NameTest(namespace, local);

export type RangeReader<T, State> = (text: string, start: number, stop: number, state: State) => T;

/**
 * How queries walk nodes. Generated modules call these methods, so none may change or go.
 * A tree may hold several roots. Every method takes a node of any kind, and gives `NONE` where nothing qualifies.
 */
export interface Tree<H extends Handle = Handle> {
  /** Orders nodes of different trees. Two `Tree` objects with one id are views of the same nodes. */
  readonly id: number;
  /** Set if the tree holds only a part of a document. Throws if the run may not have this node, given as `value`. */
  checkUse?(node: H, value: object, context: DynamicContext): void;
  /** True where the tree knows that none of its elements declares a namespace. */
  readonly isNamespaceFree?: boolean;
  readonly doctype?: Doctype;

  kind(node: H): NodeKind;
  /** Whether an element or attribute has this name; false for other kinds. */
  hasName(node: H, name: NameTest): boolean;
  /** A small number, the same for two nodes of this tree only if they have the same kind and name. */
  typeCode?(node: H): number;
  /** `undefined` for a node without a name. A target or a namespace node's prefix is a local name. */
  name(node: H): QName | undefined;
  localName(node: H): string;
  namespaceUri(node: H): string;

  stringValue(node: H): string;
  /** The string value cast to xs:double, raising FORG0001 as the cast does. */
  doubleValue(node: H): number;
  /** `stringValue(node) === text`, without making the string. */
  hasValue(node: H, text: string): boolean;
  /** Gives `read` the string value as a range of a longer text, for a tree that keeps it so. */
  readValue?<T, State>(node: H, read: RangeReader<T, State>, state: State): T;

  root(node: H): H;
  parent(node: H): H | typeof NONE;
  firstChild(node: H): H | typeof NONE;
  nextSibling(node: H): H | typeof NONE;
  previousSibling(node: H): H | typeof NONE;
  firstAttribute(node: H): H | typeof NONE;
  nextAttribute(attribute: H): H | typeof NONE;
  /** The next descendant of `top` in document order; `node` is `top` or one of its descendants. */
  nextInSubtree(node: H, top: H): H | typeof NONE;

  attribute(node: H, name: NameTest): H | typeof NONE;
  /** The first child element with this name. */
  firstElement(node: H, name: NameTest): H | typeof NONE;
  /** The first following sibling element with this name. */
  nextElement(node: H, name: NameTest): H | typeof NONE;
  /** The first descendant element with this name. */
  firstDescendant(top: H, name: NameTest): H | typeof NONE;
  /** The next one; `node` came from `firstDescendant` or from here, with the same `top` and `name`. */
  nextDescendant(node: H, top: H, name: NameTest): H | typeof NONE;

  /** Whether `node` is below `top`, for a tree that can tell without climbing. */
  contains?(top: H, node: H): boolean;

  /** Document order: negative, zero or positive. */
  compare(left: H, right: H): number;

  /** For a tree that stores what `declaredNamespaces` gives. */
  declaredNamespaces?(node: H): NamespaceBindings;
  /** The base URI of a root, before any `xml:base`. */
  baseUri(root: H): string | undefined;
  documentUri(root: H): string | undefined;
  /** What the DTD declares an attribute to be. */
  idType(attribute: H): "ID" | "IDREFS" | undefined;

  /** What an HTML template holds. No axis leads there, but a copy of the template has it as its children. */
  templateContent?(element: H): H | undefined;

  /** Where a node starts, if it was parsed with `locations` or lies in an external entity. */
  location?(node: H): Location | undefined;

  /** Whether an element was constructed under `construction preserve`, and so is xs:anyType rather than xs:untyped. */
  isAnyType?(element: H): boolean;

  /** The node as JavaScript sees it: an xqc node, or the caller's own DOM node. One object a node. */
  toHost(node: H): object;
}
