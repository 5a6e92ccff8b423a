import type { Occurrence } from "../../../runtime/types/sequence-type.js";
import type { Span } from "../../source/span.js";
import type { Syntax } from "./expressions.js";

/** `local`, `prefix:local` or `Q{uri}local`. In a name test, the prefix or the local part may be `*`. */
export interface Name {
  readonly prefix: string;
  readonly local: string;
  readonly uri: string | undefined;
  readonly span: Span;
}

export interface Annotation {
  readonly name: Name;
  readonly values: readonly Syntax[];
}

export interface SequenceTypeSyntax {
  /** `undefined` for `empty-sequence()`. */
  readonly item: ItemTypeSyntax | undefined;
  readonly occurrence: Occurrence;
}

export interface SignatureSyntax {
  readonly parameters: readonly SequenceTypeSyntax[];
  readonly result: SequenceTypeSyntax;
}

export type ItemTypeSyntax =
  | { readonly kind: "item" }
  | { readonly kind: "atomic"; readonly name: Name }
  | { readonly kind: "function"; readonly annotations: readonly Annotation[]; readonly signature?: SignatureSyntax }
  | { readonly kind: "map"; readonly entry?: { readonly key: Name; readonly value: SequenceTypeSyntax } }
  | { readonly kind: "array"; readonly member?: SequenceTypeSyntax }
  | KindTest;

export type KindTest =
  | { readonly kind: "node" | "text" | "comment" | "namespace-node" }
  | { readonly kind: "document-node"; readonly element?: KindTest }
  | { readonly kind: "element" | "attribute"; readonly name?: Name; readonly annotation?: Name }
  | { readonly kind: "schema-element" | "schema-attribute"; readonly name: Name }
  | { readonly kind: "processing-instruction"; readonly target?: { readonly text: string; readonly span: Span } };

export type NodeTest = KindTest | { readonly kind: "name"; readonly name: Name };

/** A variable with its optional `as` type. */
export interface TypedName {
  readonly name: Name;
  readonly type: SequenceTypeSyntax | undefined;
}

export interface UriLiteral {
  /** With its whitespace collapsed. */
  readonly uri: string;
  readonly span: Span;
}
