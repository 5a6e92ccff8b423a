import type { QName } from "../../runtime/atomic/qname.js";
import type { Schema } from "../../runtime/schematron/schema.js";
import type { SequenceType } from "../../runtime/types/sequence-type.js";
import type { Span } from "../source/span.js";
import type { Conventions } from "./conventions.js";
import type { Expression } from "./expression.js";
import type { Behaviour } from "./properties/behaviour.js";
import type { StaticType } from "./static-type.js";

// Expressions are immutable, but they refer to these declarations by identity, and passes update those in place.

/** A local variable or a parameter, bound in exactly one place. */
export interface Variable {
  /** For reading only, and not unique. */
  readonly name: string;
  /** Set by the type checker from what binds it. A reference carries a copy. */
  type: StaticType;
}

/**
 * The context item, position and size are ordinary variables, bound by the path, filter or map that sets them.
 * So an expression means the same wherever it moves, and all that it depends on is its free variables.
 */
export interface Focus {
  readonly item: Variable;
  readonly position: Variable;
  readonly size: Variable;
}

/** A variable of the prolog, or a declared context item. Evaluated on first use, once a run. */
export interface GlobalVariable {
  /** `undefined` for the context item. */
  readonly name: QName | undefined;
  readonly declaredType: SequenceType | undefined;
  isExternal: boolean;
  /** The optimizer's, for work that a function would have done itself: so a `try` catches its error. */
  readonly isLifted?: boolean;
  /** The error for a value that depends on itself, where that is not XQDY0054. */
  readonly circularityCode?: string;
  /** The value, or an external variable's default. The type checker makes it meet the declared type. */
  value: Expression | undefined;
  type: StaticType;
  readonly span: Span;
}

export interface Parameter {
  readonly variable: Variable;
  readonly declaredType: SequenceType;
  /** The front end knows that every argument is a node of the input's tree. */
  readonly isInInput?: boolean;
}

export interface UserFunction {
  readonly name: QName;
  /** Callers convert the arguments; the body converts the result. */
  readonly parameters: readonly Parameter[];
  readonly declaredResult: SequenceType;
  /** The error for a result of another type, where that is not XPTY0004. */
  readonly resultCode?: string;
  /** `undefined` for an external function. */
  body: Expression | undefined;
  resultType: StaticType;
  /** What a call may do. Until the optimizer has worked that out, it may do anything. */
  behaviour?: Behaviour;
  /** An error names its calls, as it does a template's. */
  readonly isInChain?: boolean;
  /** A public function of the library module being compiled, so JavaScript may call it with anything. */
  readonly isExported: boolean;
  /** Tail calls to it are counted, so that an endless recursion ends in an error, as XSLT's users expect. */
  readonly mustEnd?: boolean;
  /** Its value is its pending updates. */
  readonly isUpdating?: boolean;
  /** Its items go to an output as they arise, as those of a function that constructs nodes do. */
  readonly writesItems?: boolean;
  /** The text of the `(:~ … :)` comment before it. */
  readonly documentation: string | undefined;
  readonly span: Span;
}

export interface Warning {
  readonly message: string;
  readonly span: Span;
}

export type SerializerName =
  | "stylesheetSerializer"
  | "detectingSerializer"
  | "unescapingSerializer"
  | "generalSerializer"
  | "plainSerializer"
  | "plainPageSerializer"
  | "plainDetectingSerializer";

/** A main or library module, together with all that it imports. */
export interface Module {
  /** `undefined` for a library module. */
  body: Expression | undefined;
  /** The value of `body` is its pending updates, as one item. */
  readonly isUpdating?: boolean;
  globals: readonly GlobalVariable[];
  functions: readonly UserFunction[];
  /** The output declarations, by W3C name; names in a value are written `Q{uri}local`. */
  readonly output: Readonly<Record<string, string>>;
  /** What serializes by `output`, where that is not XQuery's serializer. */
  serializer?: SerializerName;
  readonly warnings: Warning[];
  /** For Schematron: what the items of the body stand for. */
  readonly schema?: Schema;
  /** Set from the options, once the module is bound. */
  conventions?: Conventions;
}
