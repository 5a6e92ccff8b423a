import type { NamespaceBindings } from "../../../runtime/atomic/qname.js";
import type { NodeType, NoItemType } from "../../../runtime/types/sequence-type.js";
import type { Expression } from "../expression.js";
import { identityOf } from "../identity.js";
import {
  type FactsTable,
  failsIf,
  harmless,
  type Loop,
  mayFail,
  noDetails,
  oneOperand,
  type Renaming,
} from "../kind-facts.js";
import { isSingleBoolean } from "../lattice/index.js";
import type { Focus } from "../module.js";
import { CONDITIONAL, CUT_SHORT, DRAINED, EAGER, loopBodyOver, NEEDED, PART, SOURCE } from "../roles.js";
import { withFields } from "../updating.js";

export type PathShape =
  Root | AxisStep | Path | SimpleMap | DocumentOrder | Filter | Slice | LastItem | SetOperation | JoinIndex | JoinProbe;

export type Axis =
  | "child"
  | "descendant"
  | "descendant-or-self"
  | "attribute"
  | "namespace"
  | "self"
  | "following-sibling"
  | "following"
  | "parent"
  | "ancestor"
  | "ancestor-or-self"
  | "preceding-sibling"
  | "preceding";

/** A leading `/`: the root of `origin`, which must be a document (XPDY0050). Once type-checked, `origin` is one node. */
export interface Root {
  readonly kind: "Root";
  readonly origin: Expression;
}

/** The nodes in the *axis's* order, so nearest first on a reverse axis. Once type-checked, `origin` is one node. */
export interface AxisStep {
  readonly kind: "AxisStep";
  readonly origin: Expression;
  readonly axis: Axis;
  /** A name test carries its axis's principal node kind. */
  readonly test: NodeType | NoItemType;
}

/**
 * `source/step`. The type checker turns it into a `SimpleMap`, under a `DocumentOrder` for nodes, and leaves it only
 * where the step may give either nodes or other items, to be decided at run time (XPTY0018).
 */
export interface Path {
  readonly kind: "Path";
  readonly source: Expression;
  readonly focus: Focus;
  readonly step: Expression;
}

/** `source ! step`. */
export interface SimpleMap {
  readonly kind: "SimpleMap";
  readonly source: Expression;
  readonly focus: Focus;
  readonly step: Expression;
}

/** Sorts nodes and drops duplicates. */
export interface DocumentOrder {
  readonly kind: "DocumentOrder";
  readonly operand: Expression;
}

/**
 * `source[predicate]`. The type checker makes the predicate one xs:boolean where it can, comparing a number with
 * the position; a predicate of any other type is decided at run time.
 */
export interface Filter {
  readonly kind: "Filter";
  readonly source: Expression;
  readonly focus: Focus;
  readonly predicate: Expression;
}

/** The items at positions `from` to `to` (or to the end), each an `xs:integer?`; none if either is empty. Stops early. */
export interface Slice {
  readonly kind: "Slice";
  readonly source: Expression;
  readonly from: Expression;
  /** "from" selects the one item at `from`. */
  readonly to: Expression | "from" | "end";
}

/** `source[last()]`. */
export interface LastItem {
  readonly kind: "LastItem";
  readonly source: Expression;
}

/** Once type-checked, the operands are nodes in document order, without duplicates. */
export interface SetOperation {
  readonly kind: "SetOperation";
  readonly operator: "union" | "intersect" | "except";
  readonly left: Expression;
  readonly right: Expression;
}

/**
 * `function($probe) { source[key OPERATOR $probe] }`, with a general comparison, as a hash table or a sorted list.
 * `key` gives atomic values, and uses neither the position nor the size.
 */
export interface JoinIndex {
  readonly kind: "JoinIndex";
  readonly source: Expression;
  readonly focus: Focus;
  readonly key: Expression;
  readonly operator: "eq" | "lt" | "le" | "gt" | "ge";
  readonly collation: string | undefined;
  /** For an untyped value that meets a QName. */
  readonly namespaces: NamespaceBindings;
}

/** Calls a `JoinIndex` with atomic values, giving the matches in their source's order. An empty index skips `probe`. */
export interface JoinProbe {
  readonly kind: "JoinProbe";
  readonly index: Expression;
  readonly probe: Expression;
}

type Focused = { readonly source: Expression; readonly focus: Focus };

/** The facts of a kind that sets the focus to each item of its source. */
export const SETS_FOCUS = {
  binds: ({ focus }: Focused, map: Renaming): Pick<Focused, "focus"> => ({
    focus: withFields(focus, { item: map(focus.item), position: map(focus.position), size: map(focus.size) }),
  }),
  loop: ({ source, focus }: Focused): Loop => ({ source, variable: focus.item }),
};

export const PATH_FACTS: FactsTable<PathShape> = {
  Root: { operands: ({ origin }, map) => ({ origin: map(origin, EAGER) }), details: noDetails, behaviour: mayFail },
  AxisStep: {
    operands: ({ origin }, map) => ({ origin: map(origin, EAGER) }),
    details: ({ axis, test }) => [axis, JSON.stringify(test)],
    behaviour: harmless,
  },
  Path: {
    ...SETS_FOCUS,
    operands: ({ source, step }, map) => ({
      source: map(source, EAGER),
      step: map(step, loopBodyOver(source) | SOURCE),
    }),
    details: noDetails,
    behaviour: mayFail,
    reads: "nothing",
  },
  SimpleMap: {
    ...SETS_FOCUS,
    operands: ({ source, step }, map) => ({ source: map(source, EAGER), step: map(step, loopBodyOver(source) | PART) }),
    details: noDetails,
    behaviour: harmless,
    reads: "nothing",
  },
  DocumentOrder: {
    operands: oneOperand(EAGER | DRAINED | SOURCE),
    details: noDetails,
    behaviour: harmless,
    reads: "nothing",
  },
  Filter: {
    ...SETS_FOCUS,
    operands: ({ source, predicate }, map) => ({
      source: map(source, EAGER | SOURCE),
      predicate: map(predicate, loopBodyOver(source)),
    }),
    details: noDetails,
    behaviour: ({ predicate }) => failsIf(!isSingleBoolean(predicate.type)),
    reads: "nothing",
  },
  Slice: {
    operands: ({ source, from, to }, map) => ({
      source: map(source, NEEDED | CUT_SHORT | SOURCE),
      from: map(from, NEEDED),
      to: typeof to === "string" ? to : map(to, NEEDED),
    }),
    details: ({ to }) => [typeof to === "string" && to],
    behaviour: harmless,
    reads: "nothing",
  },
  LastItem: {
    operands: ({ source }, map) => ({ source: map(source, EAGER | SOURCE) }),
    details: noDetails,
    behaviour: harmless,
    reads: "nothing",
  },
  SetOperation: {
    operands: ({ left, right }, map) => ({ left: map(left, NEEDED), right: map(right, NEEDED) }),
    details: ({ operator }) => [operator],
    behaviour: harmless,
    reads: "nothing",
  },
  JoinIndex: {
    ...SETS_FOCUS,
    operands: ({ source, key }, map) => ({
      source: map(source, EAGER | DRAINED),
      key: map(key, loopBodyOver(source) | DRAINED),
    }),
    details: ({ operator, collation, namespaces }) => [operator, collation, identityOf(namespaces)],
    behaviour: harmless,
    reads: "nothing",
  },
  JoinProbe: {
    operands: ({ index, probe }, map) => ({
      index: map(index, EAGER | CUT_SHORT),
      probe: map(probe, CONDITIONAL | CUT_SHORT),
    }),
    details: noDetails,
    behaviour: mayFail,
    reads: "nothing",
  },
};
