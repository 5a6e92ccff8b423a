import { build, call, newVariable } from "../../expression/build.js";
import { withOccurrence } from "../../expression/lattice/index.js";
import { writtenFunction } from "../../expression/properties/behaviour.js";
import { rename } from "../../expression/substitute.js";
import type { Rewrite } from "../rewrite.js";

/** `fold-left(S, Z, function($a, $x) { B })` → a `Fold`, and `fold-right` → a `Fold` of `reverse(S)`. */
export const foldToLoop: Rewrite<"BuiltInCall"> = ({ callee, args, span }) => {
  const isLeft = callee.id === "fold-left";
  const callback = isLeft || callee.id === "fold-right" ? writtenFunction(args[2]) : undefined;
  if (callback?.parameters.length !== 2) return undefined;
  const [items, zero] = args;
  const [carried, item] = isLeft ? callback.parameters : callback.parameters.toReversed();
  const variable = newVariable(item.variable.name, withOccurrence(items.type, ""));
  const source = isLeft ? items : call("reverse", [items], span);
  const step = rename(callback.body, item.variable, variable);
  return build({ kind: "Fold", source, zero, accumulator: carried.variable, variable, step }, span);
};
