import type { BuiltIn } from "../../library/declare.js";
import { intersectTypes } from "../lattice/intersection.js";
import { alwaysFails } from "../lattice/predicates.js";
import { exactType, integerType, NEVER_TYPE, staticTypeOf, withOccurrence } from "../lattice/types.js";
import type { BuiltInCall } from "../shapes/functions.js";
import type { StaticType } from "../static-type.js";
import type { Refinement } from "./type-rules.js";
import { TYPE_RULES } from "./type-rules.js";

export function builtInCallType({ callee, args }: BuiltInCall): StaticType {
  if (callee.keepsItemsOf === undefined && args.length > 0 && alwaysFails(args[0].type)) return NEVER_TYPE;
  const declared = declaredResultOf(callee);
  const refine: Refinement | undefined = callee.typeRule && TYPE_RULES[callee.typeRule];
  const refined = refine?.(
    args.map((argument) => argument.type),
    declared,
  );
  if (refined !== undefined) return refined;
  if (callee.keepsItemsOf === undefined) return declared;
  const kept = args[callee.keepsItemsOf].type;
  return intersectTypes(withOccurrence(kept, "*"), declared);
}

/** A helper returns strings and integers bare, and so without the label of a subtype. */
function declaredResultOf({ result, bounds }: BuiltIn): StaticType {
  if (bounds !== undefined) return integerType(bounds, result.occurrence);
  const { item } = result;
  const isBare = item.kind === "atomic" && (item.name === "string" || item.name === "integer");
  return isBare ? exactType(item.name, result.occurrence) : staticTypeOf(result);
}
