import type { NamespaceBindings, QName } from "../../runtime/atomic/qname.js";
import type { DecimalFormats } from "../../runtime/format/decimal-format.js";
import type { SequenceType } from "../../runtime/types/sequence-type.js";
import type * as helpers from "../../runtime/v1/index.js";
import type { Syntax } from "../syntax/tree/expressions.js";
import type { Traits } from "./traits.js";

export type HelperName = keyof typeof helpers;

/** What a built-in function may take from the static context of its call. All of it is plain data. */
export interface CallSite {
  readonly baseUri: string | undefined;
  readonly namespaces: NamespaceBindings;
  readonly decimalFormats: DecimalFormats;
}

/** An argument that the query does not write: the `DynamicContext`, or a field of the `CallSite`. */
export type Implicit = "context" | keyof CallSite;

/**
 * Turns some arguments into one that is quicker to use, such as a pattern and its flags into a `RegExp`. The
 * result stands in place of the first of them. For literals this happens once, at compile time, so the result must
 * be plain data: primitives, arrays, plain objects and regular expressions.
 */
export interface Preparation {
  readonly helper: HelperName;
  /** Parameter names, without the `$`. */
  readonly from: readonly string[];
  /** Passed first. */
  readonly needs?: readonly (keyof CallSite)[];
}

export type { Traits };

export interface Declaration extends Traits {
  readonly signature: string;
  readonly helper: HelperName;
}

/**
 * Declares a built-in function in the specification's notation. Trailing parameters may have a default, written
 * `$input as xs:string? := fn:string(.)`, which is an expression in the caller's context. Where leaving out an
 * argument is not the same as any default, declare each arity.
 *
 * The helper takes and returns *bare* values, by the declared types:
 * - xs:string, xs:anyURI and xs:untypedAtomic are a `string`; xs:double and xs:float a `number`; xs:integer an
 *   `Integer`. Subtypes' labels are dropped. Every other type is the `Item` itself.
 * - `T?` adds `undefined`. `item()*` and `item()+` are a `Sequence`; any other `T*` or `T+` is a readonly array.
 * - A parameter named `$collation` arrives as a `Collation`, or `undefined` for code points.
 */
export function declare(signature: string, helper: HelperName, traits: Traits = {}): Declaration {
  return { signature, helper, hasEffects: traits.hasOrderedEffect, ...traits };
}

export interface BuiltInParameter {
  readonly name: string;
  readonly type: SequenceType;
  /** A literal, `()`, `.`, `map {}`, or a call on those. */
  readonly defaultValue: Syntax | undefined;
}

/** A declaration with its signature parsed. There is one object a declaration. */
export interface BuiltIn extends Declaration {
  readonly name: QName;
  /** The name with its usual prefix, and none for `fn`: "count", "map:put". */
  readonly id: string;
  readonly parameters: readonly BuiltInParameter[];
  readonly result: SequenceType;
}
