import type { InsertPosition } from "../../../runtime/update/primitives.js";
import type { Syntax } from "./expressions.js";
import type { Name } from "./types.js";

export interface CopyBinding {
  readonly variable: Name;
  readonly source: Syntax;
}

/** The expressions of the XQuery Update Facility. */
export type UpdateSyntax =
  | { readonly kind: "Insert"; readonly source: Syntax; readonly position: InsertPosition; readonly target: Syntax }
  | { readonly kind: "Delete"; readonly target: Syntax }
  | { readonly kind: "Replace" | "ReplaceValue" | "Rename"; readonly target: Syntax; readonly operand: Syntax }
  | { readonly kind: "InvokeUpdating"; readonly callee: Syntax; readonly args: readonly Syntax[] }
  | {
      readonly kind: "CopyModify";
      readonly copies: readonly CopyBinding[];
      readonly updates: Syntax;
      readonly result: Syntax;
    }
  | { readonly kind: "TransformWith"; readonly source: Syntax; readonly updates: Syntax };
