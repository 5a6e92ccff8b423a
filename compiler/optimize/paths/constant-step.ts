import { isPure, mustRun, usesFocus } from "../../expression/properties/properties.js";
import { ifExists, inDocumentOrder } from "../forms.js";
import type { Rewrite } from "../rewrite.js";

/** `S/E` → `if (exists(S)) then E else ()`, sorted, where the nodes of E do not depend on the focus. */
export const constantStep: Rewrite<"DocumentOrder"> = ({ operand, span }) => {
  if (operand.kind !== "SimpleMap") return undefined;
  const { source, step, focus } = operand;
  if (usesFocus(step, focus) || !isPure(step) || mustRun(source)) return undefined;
  return ifExists(source, inDocumentOrder(step), span);
};
