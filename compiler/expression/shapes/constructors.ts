import type { NamespaceBindings } from "../../../runtime/atomic/qname.js";
import type { ConstructorSite } from "../../../runtime/output/output.js";
import type { Expression } from "../expression.js";
import { equalOnlyToItself, type FactsTable, harmless, mapEach, mayFail, oneOperand } from "../kind-facts.js";
import { CAN_FAIL, CREATES_NODES } from "../properties/behaviour.js";
import { DRAINED, EAGER, NEEDED } from "../roles.js";

export type ConstructorShape =
  | DocumentConstructor
  | ElementConstructor
  | AttributeConstructor
  | LeafConstructor
  | NodeCopy
  | ComputedName
  | JoinedText;

export interface DocumentConstructor {
  readonly kind: "DocumentConstructor";
  readonly content: Expression;
  readonly site: ConstructorSite;
}

export interface ElementConstructor {
  readonly kind: "ElementConstructor";
  /** A literal QName, or a `ComputedName`. */
  readonly name: Expression;
  /** Direct attributes, literal text (as text constructors), nested constructors and enclosed expressions. */
  readonly content: readonly Expression[];
  readonly site: ConstructorSite;
}

export interface AttributeConstructor {
  readonly kind: "AttributeConstructor";
  /** A literal QName, or a `ComputedName`. */
  readonly name: Expression;
  /** One xs:string. */
  readonly value: Expression;
}

export interface LeafConstructor {
  readonly kind: "LeafConstructor";
  readonly nodeKind: "text" | "comment" | "processing-instruction" | "namespace";
  /** A target or a prefix: a literal string, or a `ComputedName`. */
  readonly name: Expression | undefined;
  /** One xs:string; for a text node it may be empty, and then there is no node. */
  readonly value: Expression;
}

/** A new node like the operand, which is one node. */
export interface NodeCopy {
  readonly kind: "NodeCopy";
  readonly operand: Expression;
  /** What an element or a document gets in place of its attributes and children. `undefined` copies those too. */
  readonly content: Expression | undefined;
  readonly copiesNamespaces: boolean;
  readonly site: ConstructorSite;
}

/** A constructor's name, checked: an xs:QName for an element or attribute, else an xs:string. */
export interface ComputedName {
  readonly kind: "ComputedName";
  readonly nodeKind: "element" | "attribute" | "processing-instruction" | "namespace";
  /** Once type-checked, one atomic value; for a namespace, at most one. */
  readonly operand: Expression;
  readonly namespaces: NamespaceBindings;
}

/**
 * Each part's values as strings with spaces between, and the parts with nothing between: an attribute's value, a
 * string constructor, `||`. Once type-checked, the parts are atomized.
 */
export interface JoinedText {
  readonly kind: "JoinedText";
  readonly parts: readonly Expression[];
  /** "empty" where no values give the empty sequence, as in a text constructor. */
  readonly whenEmpty: "empty" | "string";
}

const CONSTRUCTS = {
  details: equalOnlyToItself,
  behaviour: () => CREATES_NODES | CAN_FAIL,
  reads: "subtrees",
} as const;

export const CONSTRUCTOR_FACTS: FactsTable<ConstructorShape> = {
  DocumentConstructor: { ...CONSTRUCTS, operands: ({ content }, map) => ({ content: map(content, EAGER | DRAINED) }) },
  ElementConstructor: {
    ...CONSTRUCTS,
    operands: ({ name, content }, map) => ({ name: map(name, EAGER), content: mapEach(content, map, EAGER | DRAINED) }),
  },
  AttributeConstructor: {
    ...CONSTRUCTS,
    operands: ({ name, value }, map) => ({ name: map(name, EAGER), value: map(value, NEEDED) }),
  },
  LeafConstructor: {
    ...CONSTRUCTS,
    operands: ({ name, value }, map) => ({ name: name && map(name, EAGER), value: map(value, name ? NEEDED : EAGER) }),
  },
  NodeCopy: {
    ...CONSTRUCTS,
    operands: ({ operand, content }, map) => ({
      operand: map(operand, EAGER),
      content: content && map(content, DRAINED),
    }),
  },
  ComputedName: { operands: oneOperand(), details: equalOnlyToItself, behaviour: mayFail },
  JoinedText: {
    operands: ({ parts }, map) => ({ parts: mapEach(parts, map, EAGER) }),
    details: ({ whenEmpty }) => [whenEmpty],
    behaviour: harmless,
  },
};
