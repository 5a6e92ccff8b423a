import type { QName } from "../../../runtime/atomic/qname.js";
import type { SequenceType } from "../../../runtime/types/sequence-type.js";
import type { BuiltIn, CallSite } from "../../library/declare.js";
import type { Expression } from "../expression.js";
import type { Parameter, UserFunction } from "../module.js";

export type FunctionShape =
  | BuiltInCall
  | UserCall
  | DynamicCall
  | InlineFunction
  | PartialApplication
  | MapConstructor
  | ArrayConstructor
  | Lookup
  | LookupAll;

/** One argument a parameter, defaults filled in. Once type-checked, each has its parameter's type. */
export interface BuiltInCall {
  readonly kind: "BuiltInCall";
  readonly callee: BuiltIn;
  readonly args: readonly Expression[];
  readonly site: CallSite;
}

/** Once type-checked, each argument has its parameter's type. */
export interface UserCall {
  readonly kind: "UserCall";
  readonly callee: UserFunction;
  readonly args: readonly Expression[];
}

/** Once type-checked, `callee` is one function, map or array. It converts its own arguments. */
export interface DynamicCall {
  readonly kind: "DynamicCall";
  readonly callee: Expression;
  readonly args: readonly Expression[];
}

/**
 * A function item; `name#arity` is one that has a name and whose body is the call. The parameters' variables hold
 * the arguments as they were passed: once type-checked, the body converts them, and its own result.
 */
export interface InlineFunction {
  readonly kind: "InlineFunction";
  readonly name: QName | undefined;
  readonly parameters: readonly Parameter[];
  readonly declaredResult: SequenceType;
  readonly body: Expression;
}

/** A dynamic call with `?` (`undefined`) among its arguments. A static one applies to the named function's item. */
export interface PartialApplication {
  readonly kind: "PartialApplication";
  readonly callee: Expression;
  readonly args: readonly (Expression | undefined)[];
}

/** Once type-checked, each key is one atomic value. */
export interface MapConstructor {
  readonly kind: "MapConstructor";
  readonly entries: readonly { readonly key: Expression; readonly value: Expression }[];
}

/** `[a, b]` has a member an operand; `array { a }` has one operand, and a member an item. */
export interface ArrayConstructor {
  readonly kind: "ArrayConstructor";
  readonly isCurly: boolean;
  readonly operands: readonly Expression[];
}

/** `source?key`; a unary lookup has the context item as its source. Once type-checked, the keys are atomized. */
export interface Lookup {
  readonly kind: "Lookup";
  readonly source: Expression;
  readonly key: Expression;
}

/** `source?*`. */
export interface LookupAll {
  readonly kind: "LookupAll";
  readonly source: Expression;
}
