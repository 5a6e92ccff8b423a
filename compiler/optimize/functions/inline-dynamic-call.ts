import type { Rewrite } from "../rewrite.js";
import { bodyInPlace } from "./inline-function.js";

/** `function($parameter) { BODY }(A)` → `let $parameter := A return BODY`. */
export const inlineDynamicCall: Rewrite<"DynamicCall"> = ({ callee, args, span }) => {
  if (callee.kind !== "InlineFunction" || callee.parameters.length !== args.length) return undefined;
  return bodyInPlace(callee.parameters, callee.body, args, span);
};
