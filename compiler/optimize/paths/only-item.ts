import { constantOf } from "../../expression/constants.js";
import type { Expression } from "../../expression/expression.js";
import { isAtMostOne } from "../../expression/lattice/index.js";
import type { Rewrite } from "../rewrite.js";

/** `E[1]` → `E`, where E has at most one item. XPath 1.0 asks for the first item of nearly every operand. */
export const onlyItem: Rewrite<"Slice"> = ({ source, from, to }): Expression | undefined =>
  to === "from" && constantOf(from) === 1 && isAtMostOne(source.type) ? source : undefined;
