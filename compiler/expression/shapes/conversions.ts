import type { NamespaceBindings } from "../../../runtime/atomic/qname.js";
import type { AtomicTypeName } from "../../../runtime/atomic/type-names.js";
import type { FunctionSignature, SequenceType } from "../../../runtime/types/sequence-type.js";
import type { Expression } from "../expression.js";
import {
  type Detail,
  equalOnlyToItself,
  type FactsTable,
  failsIf,
  harmless,
  mayFail,
  noDetails,
  oneOperand,
} from "../kind-facts.js";
import { mayBeAtomicOf } from "../lattice/index.js";
import type { Behaviour } from "../properties/behaviour.js";
import { CUT_SHORT, EAGER, PIPED, SOURCE } from "../roles.js";

export type ConversionShape = Atomize | EffectiveBoolean | Convert | Coerce | Check | InstanceOf | Cast | Castable;

export interface Atomize {
  readonly kind: "Atomize";
  readonly operand: Expression;
}

export interface EffectiveBoolean {
  readonly kind: "EffectiveBoolean";
  readonly operand: Expression;
}

/**
 * Casts each untyped value of an atomized operand to `target` (for xs:numeric, to xs:double), and leaves the others.
 * With `promotes`, also promotes numbers to xs:float or xs:double, and xs:anyURI to xs:string.
 */
export interface Convert {
  readonly kind: "Convert";
  readonly operand: Expression;
  readonly target: AtomicTypeName;
  readonly promotes: boolean;
  /** Raised in place of FORG0001, where XSLT has a type error of its own for a value that does not fit. */
  readonly castCode?: string;
}

/** Function coercion, of each item; XPTY0004 for one that is not a function of that arity. */
export interface Coerce {
  readonly kind: "Coerce";
  readonly operand: Expression;
  readonly signature: FunctionSignature;
}

/** The operand, if it matches; else the error `code`. `treat as`, a declared type, or the last step of a conversion. */
export interface Check {
  readonly kind: "Check";
  readonly operand: Expression;
  readonly required: SequenceType;
  readonly code: string;
  /** What the operand is, for the message: "the first argument of substring()". */
  readonly role: string;
  /** A test around it has shown that it passes. It still counts as failing, so that it stays behind that test. */
  readonly isProven?: boolean;
}

export interface InstanceOf {
  readonly kind: "InstanceOf";
  readonly operand: Expression;
  readonly required: SequenceType;
}

export type ListTypeName = "NMTOKENS" | "IDREFS" | "ENTITIES";

interface CastFields {
  readonly operand: Expression;
  readonly target: AtomicTypeName | ListTypeName;
  readonly allowsEmpty: boolean;
  /** Only for a cast to xs:QName. */
  readonly namespaces: NamespaceBindings | undefined;
}

/** Once type-checked, the operand is one atomic value, or at most one with `allowsEmpty`. */
export interface Cast extends CastFields {
  readonly kind: "Cast";
}

/** Once type-checked, the operand is atomized, and of any length. */
export interface Castable extends CastFields {
  readonly kind: "Castable";
}

export const CONVERSION_FACTS: FactsTable<ConversionShape> = {
  Atomize: { operands: oneOperand(EAGER | PIPED), details: noDetails, behaviour: failsUnlessNodes, reads: "text" },
  EffectiveBoolean: {
    operands: oneOperand(EAGER | CUT_SHORT),
    details: noDetails,
    behaviour: failsUnlessNodes,
    reads: "nothing",
  },
  Convert: {
    operands: oneOperand(EAGER | PIPED),
    details: ({ target, promotes, castCode }) => [target, promotes, castCode],
    behaviour: ({ target, operand }) => failsIf(target !== "string" && mayBeAtomicOf(operand.type, "untypedAtomic")),
  },
  Coerce: { operands: oneOperand(), details: equalOnlyToItself, behaviour: mayFail },
  Check: {
    operands: oneOperand(EAGER | PIPED | SOURCE),
    details: ({ code, required, isProven }) => [code, JSON.stringify(required), isProven],
    behaviour: mayFail,
  },
  InstanceOf: { operands: oneOperand(), details: ({ required }) => [JSON.stringify(required)], behaviour: harmless },
  Cast: {
    operands: oneOperand(),
    details: castDetails,
    behaviour: ({ target }) => failsIf(target !== "string" && target !== "untypedAtomic"),
  },
  Castable: { operands: oneOperand(), details: castDetails, behaviour: harmless },
};

function failsUnlessNodes({ operand }: Atomize | EffectiveBoolean): Behaviour {
  return failsIf(operand.type.item.kind !== "node");
}

function castDetails({ target, allowsEmpty, namespaces }: CastFields): readonly Detail[] {
  return [target, allowsEmpty, JSON.stringify(namespaces)];
}
