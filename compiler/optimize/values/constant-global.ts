import { build } from "../../expression/build.js";
import type { Rewrite } from "../rewrite.js";
import { isSmallLiteral } from "./fold-constant.js";

/** `$limit`, after `declare variable $limit := 10` → `10`. A table stays where it is, so that there is one copy. */
export const constantGlobal: Rewrite<"Global"> = ({ global: { name, isExternal, value }, span }) => {
  if (isExternal || name === undefined || value?.kind !== "Literal") return undefined;
  return value.values.length <= 1 && isSmallLiteral(value) ? build(value, span) : undefined;
};
