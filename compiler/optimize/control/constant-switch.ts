import { build } from "../../expression/build.js";
import { areEqual } from "../../expression/equality.js";
import type { Expression } from "../../expression/expression.js";
import { isAtMostOne } from "../../expression/lattice/index.js";
import { isPure } from "../../expression/properties/properties.js";
import { givesAtomic } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

const FEWEST_CONSTANTS = 3;

type Constant = string | number;

interface ConstantTest {
  readonly operand: Expression;
  readonly constants: readonly Constant[];
}

/** A `switch`, or a chain of `if`s, that compares one value with constants → a `ConstantSwitch`. */
export const constantSwitch: Rewrite<"Conditional"> = ({ branches, otherwise, span }) => {
  const operand = constantTestOf(branches[0].condition)?.operand;
  if (operand === undefined || !isAtMostOne(operand.type) || !isPure(operand)) return undefined;
  const seen = new Set<Constant>();
  const cases: { constants: Constant[]; result: Expression }[] = [];
  let count = 0;
  for (const { condition, result } of branches) {
    const test = constantTestOf(condition);
    if (test === undefined || !areEqual(test.operand, operand)) break;
    const constants = [...new Set(test.constants)].filter((constant) => !seen.has(constant));
    for (const constant of constants) seen.add(constant);
    if (constants.length > 0) cases.push({ constants, result });
    count++;
  }
  if (count < 2 || seen.size < FEWEST_CONSTANTS) return undefined;
  const rest = branches.slice(count);
  const last = rest.length === 0 ? otherwise : build({ kind: "Conditional", branches: rest, otherwise }, span);
  return build({ kind: "ConstantSwitch", operand, cases, otherwise: last }, span);
};

function constantTestOf(condition: Expression): ConstantTest | undefined {
  switch (condition.kind) {
    case "CompareToStringConstant":
      return condition.operator === "eq" ? condition : undefined;
    case "CompareToIntegerConstant": {
      const { operator, operand, constant } = condition;
      return operator === "eq" && givesAtomic(operand, "integer") ? { operand, constants: [constant] } : undefined;
    }
    case "Logical": {
      const tests = condition.operator === "or" ? condition.operands.map(constantTestOf) : [undefined];
      if (!tests.every((test) => test !== undefined)) return undefined;
      const [{ operand }] = tests;
      const agree = tests.every((test) => areEqual(test.operand, operand));
      return agree ? { operand, constants: tests.flatMap((test) => test.constants) } : undefined;
    }
    default:
      return undefined;
  }
}
