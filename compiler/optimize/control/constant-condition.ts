import { build } from "../../expression/build.js";
import { constantOf } from "../../expression/constants.js";
import type { Rewrite } from "../rewrite.js";

/** `if (true()) then A else B` → `A`, for each branch of a chain. */
export const constantCondition: Rewrite<"Conditional"> = ({ branches, otherwise, span }) => {
  if (branches.every(({ condition }) => constantOf(condition) === undefined)) return undefined;
  const taken = branches.findIndex(({ condition }) => constantOf(condition) === true);
  const open = (taken < 0 ? branches : branches.slice(0, taken)).filter(
    ({ condition }) => constantOf(condition) !== false,
  );
  const last = taken < 0 ? otherwise : branches[taken].result;
  return open.length === 0 ? last : build({ kind: "Conditional", branches: open, otherwise: last }, span);
};
