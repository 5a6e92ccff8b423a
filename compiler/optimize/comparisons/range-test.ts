import { build, call, literal, newVariable, reference } from "../../expression/build.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { withOccurrence } from "../../expression/lattice/index.js";
import { allOf, ifThenElse, ONE_NUMBER, valueTest, withValue } from "../forms.js";
import { givesAtomic } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** `$x = 1 to $n` → a `RangeTest`, which looks only at the ends. */
export const rangeTest: Rewrite<"GeneralComparison"> = ({ operator, left, right, xpath1Compatible, span }) => {
  if (operator !== "eq" || xpath1Compatible) return undefined;
  const test = (operand: Expression, other: Expression): Expression | undefined => {
    const isPromoted = other.kind === "Convert" && other.target === "double" && givesAtomic(operand, "double");
    const range = isPromoted ? other.operand : other;
    if (range.kind !== "Range") return undefined;
    if (!givesAtomic(operand, "integer") && !givesAtomic(operand, "double")) return testOfAnyType(operand, range);
    return build({ kind: "RangeTest", operand, from: range.from, to: range.to }, span);
  };
  return test(left, right) ?? test(right, left);
};

/** Nothing is compared with an empty range, so nothing is cast, and no type is wrong. */
function testOfAnyType(operand: Expression, range: ExpressionOf<"Range">): Expression {
  const { span } = range;
  const values = build({ kind: "Convert", operand, target: "double", promotes: false }, span);
  return withValue("from", range.from, (from) =>
    withValue("to", range.to, (to) => {
      const test = givesAtomic(values, "double")
        ? build({ kind: "RangeTest", operand: values, from, to }, span)
        : someWholeNumberBetween(values, from, to);
      return ifThenElse(valueTest("le", from, to), test, literal(false, span), span);
    }),
  );
}

function someWholeNumberBetween(source: Expression, from: Expression, to: Expression): Expression {
  const { span } = source;
  const variable = newVariable("value", withOccurrence(source.type, ""));
  const value = reference(variable, span);
  const role = "a value compared with a range";
  const number = build({ kind: "Check", operand: value, required: ONE_NUMBER, code: "XPTY0004", role }, span);
  const isWhole = valueTest("eq", call("floor", [number], span), value);
  const condition = allOf([valueTest("ge", value, from), valueTest("le", value, to), isWhole], span);
  return build({ kind: "Quantified", quantifier: "some", variable, source, condition }, span);
}
