import { nodeOrderOf } from "../../expression/properties/node-order.js";
import type { Rewrite } from "../rewrite.js";

/** Drops the sort of nodes that are provably in document order. */
export const dropSort: Rewrite<"DocumentOrder"> = ({ operand }, { orders }) =>
  nodeOrderOf(operand, orders).isOrdered ? operand : undefined;
