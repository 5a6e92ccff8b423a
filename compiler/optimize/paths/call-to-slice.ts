import { build, literal } from "../../expression/build.js";
import { wholeNumberOf } from "../../expression/constants.js";
import { itemAt } from "../forms.js";
import { isAtHand } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** `head(E)` and `subsequence(E, 2, 3)` → a `Slice`, which stops early. */
export const callToSlice: Rewrite<"BuiltInCall"> = ({ callee, args, span }) => {
  const [source] = args;
  if (callee.id === "head") return itemAt(source, literal(1, span), span);
  if (callee.id !== "subsequence" || args.length !== 3 || isAtHand(source)) return undefined;
  const start = wholeNumberOf(args[1]);
  const length = wholeNumberOf(args[2]);
  if (start === undefined || length === undefined || !Number.isSafeInteger(start + length)) return undefined;
  if (length < 1) return undefined;
  return build({ kind: "Slice", source, from: literal(start, span), to: literal(start + length - 1, span) }, span);
};
