import type { ItemType, NodeType, NoItemType } from "../../../runtime/types/sequence-type.js";
import type { Span } from "../../source/span.js";
import type { Syntax } from "../../syntax/tree/expressions.js";

// Names are resolved, but predicates stay syntax: each use of a pattern binds them anew, with variables of its own.

export interface Pattern {
  /** The operands of the outermost union. */
  readonly alternatives: readonly PatternAlternative[];
}

export interface PatternAlternative {
  readonly term: Term | ItemTerm;
  readonly defaultPriority: number;
  /** Every match has one of these types: node kinds and names, or `item()`. Empty if nothing can match. */
  readonly types: readonly ItemType[];
  readonly span: Span;
}

/** `.[…]`, which may match any item. */
export interface ItemTerm {
  readonly kind: "item";
  readonly predicates: readonly Syntax[];
  readonly span: Span;
}

/** A part of a pattern. It selects nodes from an *origin*, as the same text would in XPath. */
export type Term = StepTerm | RootTerm | ValueTerm | PathTerm | FilterTerm | UnionTerm | IntersectExceptTerm;

export const PATTERN_AXES = ["child", "attribute", "namespace", "self", "descendant", "descendant-or-self"] as const;

export interface StepTerm {
  readonly kind: "step";
  readonly axis: (typeof PATTERN_AXES)[number];
  /** Narrowed to the kind that the axis has, where it has just one. */
  readonly test: NodeType | NoItemType;
  readonly predicates: readonly Syntax[];
  /** A first step also selects its origin, if that has no parent (`child-or-top` and its like, XSLT 3.0 §5.5.3). */
  readonly selectsTop: boolean;
  readonly span: Span;
}

/** A leading `/`. */
export interface RootTerm {
  readonly kind: "root";
  readonly span: Span;
}

/** A variable or a call such as `key(…)`, with its predicates. */
export interface ValueTerm {
  readonly kind: "value";
  readonly value: Syntax;
  readonly span: Span;
}

export interface PathTerm {
  readonly kind: "path";
  readonly steps: readonly Term[];
  readonly span: Span;
}

/** `(…)[…]`. */
export interface FilterTerm {
  readonly kind: "filter";
  readonly source: Term;
  readonly predicates: readonly Syntax[];
  readonly span: Span;
}

export interface UnionTerm {
  readonly kind: "union";
  readonly operands: readonly Term[];
  readonly span: Span;
}

export interface IntersectExceptTerm {
  readonly kind: "intersect" | "except";
  readonly left: Term;
  readonly right: Term;
  readonly span: Span;
}
