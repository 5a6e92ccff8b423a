import { build } from "../../expression/build.js";
import { areEqual } from "../../expression/equality.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { isAtMostOne } from "../../expression/lattice/index.js";
import { isPure } from "../../expression/properties/properties.js";
import type { ConstantSwitch } from "../../expression/shapes/control.js";
import { givesAtomic } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";
import { rewriteRun } from "./runs.js";

const FEWEST_CONSTANTS = 3;

export interface ConstantTest {
  readonly operand: Expression;
  readonly constants: readonly (string | number)[];
}

/** A `switch`, or a chain of `if`s, that compares one value with constants → a `ConstantSwitch`. */
export const constantSwitch: Rewrite<"Conditional"> = (conditional) =>
  rewriteRun(conditional, {
    read: constantTestOf,
    agree,
    isWorthwhile(tests) {
      const [{ operand }] = tests;
      const distinct = new Set(tests.flatMap(({ constants }) => constants));
      return isAtMostOne(operand.type) && isPure(operand) && distinct.size >= FEWEST_CONSTANTS;
    },
    rewrite: (tests, otherwise) =>
      build(
        { kind: "ConstantSwitch", operand: tests[0].operand, cases: distinctCases(tests), otherwise },
        conditional.span,
      ),
  });

/** Each constant stays with the first case that has it. */
export function distinctCases(cases: ConstantSwitch["cases"]): ConstantSwitch["cases"] {
  const seen = new Set<string | number>();
  return cases.flatMap(({ constants: written, result }) => {
    const constants = [...new Set(written)].filter((constant) => !seen.has(constant));
    for (const constant of constants) seen.add(constant);
    return constants.length === 0 ? [] : [{ constants, result }];
  });
}

function agree(first: ConstantTest, next: ConstantTest): boolean {
  return areEqual(first.operand, next.operand);
}

function constantTestOf(condition: Expression): ConstantTest | undefined {
  switch (condition.kind) {
    case "CompareToStringConstant":
      return condition.operator === "eq" ? condition : undefined;
    case "CompareToIntegerConstant": {
      const { operator, operand, constant } = condition;
      return operator === "eq" && givesAtomic(operand, "integer") ? { operand, constants: [constant] } : undefined;
    }
    case "Logical":
      return testOfAny(condition, constantTestOf, agree);
    default:
      return undefined;
  }
}

/** The one test that an `or` of tests on the same value comes to. */
export function testOfAny<Test extends ConstantTest>(
  { operator, operands }: ExpressionOf<"Logical">,
  read: (condition: Expression) => Test | undefined,
  areAlike: (first: Test, next: Test) => boolean,
): Test | undefined {
  const tests = operator === "or" ? operands.map(read) : [undefined];
  if (!tests.every((test) => test !== undefined) || !tests.every((test) => areAlike(tests[0], test))) return undefined;
  return { ...tests[0], constants: tests.flatMap((test) => test.constants) };
}
