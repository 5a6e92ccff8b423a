import { isReferenceTo } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** `S ! .` → `S`. */
export const identityMap: Rewrite<"SimpleMap"> = ({ source, focus, step }) =>
  isReferenceTo(step, focus.item) ? source : undefined;
