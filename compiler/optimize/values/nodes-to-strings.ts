import { build, call, reference } from "../../expression/build.js";
import { focusOn } from "../forms.js";
import type { Rewrite } from "../rewrite.js";

/** Nodes of any kind, atomized and converted to strings → `E ! string(.)`, whose type needs no check. */
export const nodesToStrings: Rewrite<"Convert"> = ({ operand, target, span }) => {
  if (target !== "string" || operand.kind !== "Atomize" || operand.operand.type.item.kind !== "node") return undefined;
  const { item } = operand.type;
  if (item.kind !== "atomic" || item.name !== "anyAtomicType") return undefined;
  const source = operand.operand;
  const focus = focusOn(source);
  return build({ kind: "SimpleMap", source, focus, step: call("string", [reference(focus.item, span)], span) }, span);
};
