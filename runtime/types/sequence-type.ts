import type { AtomicTypeName } from "../atomic/type-names.js";
import type { NodeKind } from "../tree/tree.js";

// Types are plain data, so that a generated module can hold them as literals.

/** An occurrence indicator: "" is exactly one, and "0" is `empty-sequence()`. */
export type Occurrence = "" | "?" | "*" | "+" | "0";

export interface SequenceType {
  readonly item: ItemType;
  readonly occurrence: Occurrence;
}

export type ItemType = AnyItemType | NoItemType | AtomicType | NodeType | FunctionType | MapType | ArrayType;

export interface AnyItemType {
  readonly kind: "item";
}

/** The type that no item has: of `()`, of `fn:error()`, and of a test that nothing can pass. */
export interface NoItemType {
  readonly kind: "none";
}

export interface AtomicType {
  readonly kind: "atomic";
  readonly name: AtomicTypeName;
}

/** A kind test or a name test. An absent field allows anything. */
export interface NodeType {
  readonly kind: "node";
  readonly nodeKind?: NodeKind;
  readonly namespace?: string;
  readonly local?: string;
  /** The local name of the schema type in `element(N, T)` or `attribute(N, T)`. */
  readonly annotation?: string;
  /** The test in `document-node(element(…))`. */
  readonly documentElement?: NodeType;
}

export interface FunctionSignature {
  readonly parameters: readonly SequenceType[];
  readonly result: SequenceType;
}

/** Without a signature, `function(*)`. */
export interface FunctionType {
  readonly kind: "function";
  readonly signature?: FunctionSignature;
  /** Without it, no updating function matches. */
  readonly updating?: "allowed" | "required";
}

/** `map(*)` is `map(xs:anyAtomicType, item()*)`. */
export interface MapType {
  readonly kind: "map";
  readonly key: AtomicTypeName;
  readonly value: SequenceType;
}

/** `array(*)` is `array(item()*)`. */
export interface ArrayType {
  readonly kind: "array";
  readonly member: SequenceType;
}

export const ANY_SEQUENCE: SequenceType = { item: { kind: "item" }, occurrence: "*" };

export function allowsEmpty(occurrence: Occurrence): boolean {
  return occurrence !== "" && occurrence !== "+";
}

export function allowsMany(occurrence: Occurrence): boolean {
  return occurrence === "*" || occurrence === "+";
}
