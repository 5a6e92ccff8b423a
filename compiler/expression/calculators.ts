import type { AtomicTypeName } from "../../runtime/atomic/type-names.js";
import type { HelperName } from "../library/declare.js";

export type ArithmeticOperator = "+" | "-" | "*" | "div" | "idiv" | "mod";

/** One arithmetic operator on one pair of types. */
export interface Calculator {
  /** What `explain` prints, such as `i+i`. */
  readonly code: string;
  /** The types that the helper takes, in bare form. The type checker promotes the operands to them. */
  readonly left: AtomicTypeName;
  readonly right: AtomicTypeName;
  readonly result: AtomicTypeName;
  /** Whether the result is never of a subtype of `result`. */
  readonly exact: boolean;
  /** Takes the two operands, then the dynamic context if `needsContext`. */
  readonly helper: HelperName;
  readonly needsContext: boolean;
}
