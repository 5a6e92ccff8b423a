import type { Span } from "../source/span.js";
import { build } from "./build.js";
import type { Expression } from "./expression.js";
import { ANY_NODE } from "./lattice/index.js";

/** The input, which must be a node. */
export function inputNode(span: Span): Expression {
  const operand = build({ kind: "Input" }, span);
  const required = { item: ANY_NODE, occurrence: "" } as const;
  return build({ kind: "Check", operand, required, code: "XPTY0004", role: "the input" }, span);
}
