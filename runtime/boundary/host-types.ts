// The types that a built module's declarations are written in. They need neither lib.dom nor Node's types.
import type { XmlNode } from "../tree/native/xml-node.js";

/** An xqc node, or a node of any DOM. */
export interface HostNode {
  readonly nodeType: number;
}

/** A date or time, a duration, a QName or binary data. `toString` and `toJSON` give the lexical form. */
export interface ValueObject<Kind extends string = "dateTime" | "duration" | "qname" | "binary"> {
  readonly kind: Kind;
  toString(): string;
  toJSON(): string;
}

export type AtomicValue = string | number | bigint | boolean | ValueObject;

declare const exact: unique symbol;

/** What `items` gives. Its only use is to be passed back in. */
export interface ExactItem {
  readonly [exact]: true;
}

export type ExactItems = ExactItem | readonly ExactItem[];

type Made<Factory> = Factory extends (...args: never[]) => infer Node ? Node : never;

/** A DOM's node types, read off its document type. */
interface DomNodes<Document> {
  document: Document;
  element: Document extends { createElementNS: infer Factory } ? Made<Factory> : HostNode;
  attribute: Document extends { createAttribute: infer Factory } ? Made<Factory> : HostNode;
  child: Document extends { firstChild: infer Child } ? NonNullable<Child> : HostNode;
}

type NodeRole = keyof DomNodes<unknown>;

/** A node of the same tree as `Input`: a node of its DOM if it has one, else an xqc node. */
export type NodeOf<Input, Role extends NodeRole = NodeRole> = Input extends { createElementNS: unknown }
  ? DomNodes<Input>[Role]
  : Input extends { ownerDocument: infer Document }
    ? DomNodes<NonNullable<Document>>[Role]
    : XmlNode;
