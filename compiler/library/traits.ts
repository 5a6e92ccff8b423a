import type { ProgramRequest } from "../../runtime/dynamic/programs.js";
import type { Reduction } from "../../runtime/stream/reducers.js";
import type { TypeRule } from "../expression/infer/type-rules.js";
import type { IntegerBounds } from "../expression/static-type.js";
import type { HelperName, Implicit, Preparation } from "./declare.js";

/** What passes know of a built-in function without naming it. Leaving a trait out is always safe, but for effects. */
export interface Traits extends CallingTraits, EffectTraits, ResultTraits, ReadingTraits {}

interface CallingTraits {
  /** Passed to the helper before the query's arguments. A call that needs the context is never folded. */
  readonly needs?: readonly Implicit[];
  readonly prepare?: Preparation;
  /**
   * Helpers for when the first argument is known to be of one type. Each takes that argument bare and present, then
   * the others, and returns a bare value of the same type.
   */
  readonly variants?: Readonly<Partial<Record<"integer" | "decimal" | "double", HelperName>>>;
  /** It runs another program, from the `ProgramSource` that linking puts in its first argument. */
  readonly runsProgram?: ProgramRequest["kind"];
  /** For a function that only the optimizer calls: an XQuery expression of its parameters that means the same. */
  readonly meaning?: string;
  /** It reads a stored sequence's length, or a value already at hand. */
  readonly isCheap?: boolean;
}

interface EffectTraits {
  /** Each call gives new nodes, so it is neither moved out of a loop nor shared. */
  readonly createsNodes?: boolean;
  /** It gives the documents that its first argument names, the same ones throughout a run. */
  readonly loadsDocuments?: boolean;
  /** It raises errors on purpose, calls the host, or calls a function item, so it is neither folded nor shared. */
  readonly hasEffects?: boolean;
  /** It sends a message or writes a document. Calls keep their order, and none is dropped or repeated. */
  readonly hasOrderedEffect?: boolean;
  /** A call is an updating expression, whose value is its pending updates. */
  readonly isUpdating?: boolean;
  /** Its first argument is an updating expression. */
  readonly takesUpdates?: boolean;
  /** No arguments of the declared types make it fail. */
  readonly neverFails?: boolean;
}

interface ResultTraits {
  /** How to work out a sharper result type than the declared one, from the arguments' types. */
  readonly typeRule?: TypeRule;
  /** Of an xs:integer result. */
  readonly bounds?: IntegerBounds;
  /** The result's items are among those of this argument, counted from 0, so they have its item type. */
  readonly keepsItemsOf?: number;
  /** With `keepsItemsOf`: they are in the order that they had there. */
  readonly keepsOrder?: boolean;
  /** The result's nodes are in document order, without repeats. */
  readonly givesDocumentOrder?: boolean;
  /** The result's nodes are in document order, and none is an ancestor of another. */
  readonly givesPeers?: boolean;
  /** It sums up its first argument in this way, and can take the items one at a time. */
  readonly aggregate?: Exclude<Reduction, number>;
  /** It rounds its first argument to the precision in its second, in this way. */
  readonly rounding?: "halfUp" | "halfEven";
}

interface ReadingTraits {
  /**
   * What it reads of the nodes that it is given, for projection: "nothing" but their kinds, names and namespaces, or
   * their "root", or an attribute of the XML namespace on them and their ancestors. Left out, a query that gives it
   * nodes keeps its whole document.
   */
  readonly reads?: "nothing" | "text" | "subtrees" | "root" | { readonly inheritedXmlAttribute: string };
  /** It is the simple content of its first argument, with its second between the values (XSLT 3.0 §5.7.2). */
  readonly joinsContent?: boolean;
  /** It atomizes what this argument holds, with no expression to show it. */
  readonly atomizes?: number;
  /** It compares the nodes that it is given by identity or by order, or gives their identity away. */
  readonly usesIdentity?: "compares" | "reveals";
  /** The order of its first argument's items makes no difference, nor perhaps do repeats. */
  readonly ignores?: "order" | "order and repeats";
}

/** The most items in a stored sequence, map or array, and the most characters in a string. */
export const A_LENGTH: IntegerBounds = { min: 0, max: 2 ** 32 };

/** Whether it looks no further than its argument's first item. */
export function testsExistence({ aggregate }: Traits): boolean {
  return aggregate === "exists" || aggregate === "empty";
}
