import { build, emptySequence, reference } from "../../expression/build.js";
import { isAtMostOne, isSingleBoolean } from "../../expression/lattice/index.js";
import { isPure, usesFocus } from "../../expression/properties/properties.js";
import { ifExists, ifThenElse, ONE_NUMBER, valueTest, withValue } from "../forms.js";
import type { Rewrite } from "../rewrite.js";

/** `S[$p]`, where `$p` may or may not be a number → a test of which it is, once, and not for each item. */
export const runTimePredicate: Rewrite<"Filter"> = (filter) => {
  const { source, focus, predicate, span } = filter;
  if (isSingleBoolean(predicate.type) || predicate.type.item.kind === "none" || isAtMostOne(source.type))
    return undefined;
  if (usesFocus(predicate, focus) || !isPure(predicate)) return undefined;
  return withValue("items", source, (items) => {
    const chosen = withValue("predicate", predicate, (operand) => {
      const left = reference(focus.position, span);
      const right = build({ kind: "Check", operand, required: ONE_NUMBER, code: "XPTY0004", role: "a position" }, span);
      return ifThenElse(
        build({ kind: "InstanceOf", operand, required: ONE_NUMBER }, span),
        build({ ...filter, source: items, predicate: valueTest("eq", left, right) }, span),
        ifThenElse(build({ kind: "EffectiveBoolean", operand }, span), items, emptySequence(span), span),
        span,
      );
    });
    return ifExists(items, chosen, span);
  });
};
