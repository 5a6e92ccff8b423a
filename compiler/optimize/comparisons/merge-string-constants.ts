import { build } from "../../expression/build.js";
import { areEqual } from "../../expression/equality.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { isPure } from "../../expression/properties/properties.js";
import type { Rewrite } from "../rewrite.js";

type StringTest = ExpressionOf<"CompareToStringConstant">;

/** `E = "a" or E = "b"` → `E = ("a", "b")`. */
export const mergeStringConstants: Rewrite<"Logical"> = ({ operator, operands, span }) => {
  if (operator !== "or") return undefined;
  const runs: Expression[][] = [];
  for (const operand of operands) {
    const run = runs.at(-1);
    if (run !== undefined && testSameValue(run[0], operand)) run.push(operand);
    else runs.push([operand]);
  }
  if (runs.length === operands.length) return undefined;
  return build({ kind: "Logical", operator, operands: runs.map(merged) }, span);
};

function isEqualityTest(expression: Expression): expression is StringTest {
  return expression.kind === "CompareToStringConstant" && expression.operator === "eq";
}

function testSameValue(first: Expression, second: Expression): boolean {
  return isEqualityTest(first) && isEqualityTest(second) && isPure(first) && areEqual(first.operand, second.operand);
}

function merged(run: readonly Expression[]): Expression {
  if (run.length === 1) return run[0];
  const tests = run.filter(isEqualityTest);
  return build({ ...tests[0], constants: [...new Set(tests.flatMap((test) => test.constants))] }, tests[0].span);
}
