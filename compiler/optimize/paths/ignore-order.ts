import { build } from "../../expression/build.js";
import type { Expression, ExpressionKind, ExpressionOf } from "../../expression/expression.js";
import { isSingleBoolean } from "../../expression/lattice/index.js";
import { nodeOrderOf } from "../../expression/properties/node-order.js";
import { isPositional, isPure, mustRun } from "../../expression/properties/properties.js";
import { mapChildren } from "../../expression/traverse.js";
import type { Facts } from "../rewrite.js";

/** Whether a consumer that ignores order also ignores repeats. */
type Repeats = "matter" | "ignored";

/** Drops the sorts under a consumer that cannot see the order: `count`, `exists`, a comparison, another sort. */
export function ignoreOrder(consumer: Consumer, facts: Facts): Expression | undefined {
  const repeats = repeatsUnder(consumer);
  if (repeats === undefined) return undefined;
  const rewritten = mapChildren(consumer, (operand) =>
    consumer.kind === "Quantified" && operand !== consumer.source ? operand : unordered(operand, repeats, facts),
  );
  return rewritten === consumer ? undefined : rewritten;
}

type ConsumerKind = Extract<
  ExpressionKind,
  "BuiltInCall" | "DocumentOrder" | "Quantified" | "GeneralComparison" | `CompareTo${string}` | "RangeTest"
>;
type Consumer = ExpressionOf<ConsumerKind>;

function repeatsUnder(consumer: Consumer): Repeats | undefined {
  switch (consumer.kind) {
    case "BuiltInCall":
      return consumer.callee.ignores && (consumer.callee.ignores === "order" ? "matter" : "ignored");
    case "Quantified":
      return mustRun(consumer.condition) ? undefined : "matter";
    case "GeneralComparison":
      return consumer.xpath1Compatible ? undefined : "ignored";
    default:
      return "ignored";
  }
}

/** Repeats are kept out of a loop's source, where each would multiply the work of every later step. */
function unordered(expression: Expression, repeats: Repeats, facts: Facts): Expression {
  switch (expression.kind) {
    case "DocumentOrder": {
      const { operand } = expression;
      return repeats === "ignored" || nodeOrderOf(operand, facts.orders).isDistinct ? operand : expression;
    }
    case "Atomize":
    case "Convert":
      return mapChildren(expression, (operand) => unordered(operand, repeats, facts));
    case "SimpleMap": {
      // New nodes are in the order in which they were made.
      if (isPositional(expression.step, expression.focus) || mustRun(expression.step) || !isPure(expression.step))
        return expression;
      const source = unordered(expression.source, "matter", facts);
      const step = unordered(expression.step, repeats, facts);
      const isSame = source === expression.source && step === expression.step;
      return isSame ? expression : build({ ...expression, source, step }, expression.span);
    }
    case "Filter": {
      const { predicate, focus } = expression;
      if (!isSingleBoolean(predicate.type) || isPositional(predicate, focus) || mustRun(predicate)) return expression;
      const source = unordered(expression.source, "matter", facts);
      return source === expression.source ? expression : build({ ...expression, source }, expression.span);
    }
    default:
      return expression;
  }
}
