import { emptySequence } from "../../expression/build.js";
import { constantOf } from "../../expression/constants.js";
import { mustRun } from "../../expression/properties/properties.js";
import type { Rewrite } from "../rewrite.js";

/** `S[true()]` → `S`, and `S[false()]` → `()`. */
export const constantPredicate: Rewrite<"Filter"> = ({ source, predicate, span }) => {
  const constant = constantOf(predicate);
  if (constant === true) return source;
  return constant === false && !mustRun(source) ? emptySequence(span) : undefined;
};
