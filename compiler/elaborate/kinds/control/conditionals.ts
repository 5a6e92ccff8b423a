import type { SwitchCase } from "estree";
import { isEmptyLiteral } from "../../../expression/build.js";
import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import { isStored } from "../../../expression/properties/storage.js";
import type { Code } from "../../core/code.js";
import { type Consumer, copied, offer } from "../../core/consumer.js";
import { condition, holdOptional, ifHolds, isMany, many, push, stored } from "../../core/evaluate.js";
import { gatherSingle } from "../../core/gather.js";
import { bare, type Many, orElse } from "../../core/value.js";
import { array, block, type Js, literal } from "../../js/builders.js";
import { js } from "../../js/template.js";

export type Choice = ExpressionOf<"Conditional" | "ConstantSwitch">;

/** A longer chain is written flat, with a jump after each branch. */
const LONGEST_ELSE_CHAIN = 4;

/** A JavaScript `switch` compares strings one by one, so past this many a table is quicker. */
const MOST_STRING_CASES = 32;

export function resultsOf(choice: Choice): Expression[] {
  const alternatives = choice.kind === "Conditional" ? choice.branches : choice.cases;
  return [...alternatives.map(({ result }) => result), choice.otherwise];
}

/** Emits the tests of a choice, with `elaborate` for each result. */
export function branch(code: Code, choice: Choice, elaborate: (result: Expression) => void): void {
  if (choice.kind === "ConstantSwitch") {
    branchOnConstants(code, choice, elaborate);
    return;
  }
  const { branches, otherwise } = choice;
  if (branches.length > LONGEST_ELSE_CHAIN) {
    code.escapable("choice", (exit) => {
      for (const { condition: test, result } of branches) {
        ifHolds(code, test, () => {
          elaborate(result);
          exit();
        });
      }
      elaborate(otherwise);
    });
    return;
  }
  const chain = branches.reduceRight(
    (alternate, { condition: test, result }) =>
      () =>
        code.when(condition(code, test), () => elaborate(result), alternate),
    () => elaborate(otherwise),
  );
  chain();
}

function branchOnConstants(
  code: Code,
  choice: ExpressionOf<"ConstantSwitch">,
  elaborate: (result: Expression) => void,
): void {
  const { operand } = choice;
  const type = choice.cases.some(({ constants }) => typeof constants[0] === "string") ? "string" : "integer";
  const discriminant = orElse(code, holdOptional(code, operand), (value) => bare(code, value, operand.type, type));
  const bodyOf = (result: Expression): SwitchCase["consequent"] => {
    const statements = code.nested(() => {
      elaborate(result);
      const last = code.statements.at(-1)?.type;
      if (last !== "ReturnStatement" && last !== "ContinueStatement")
        code.emit({ type: "BreakStatement", label: null });
    });
    // Names are unique in a function, so the block is only for the reader.
    const declares = statements.some(({ type }) => type === "VariableDeclaration");
    return declares && !code.unit.isLarge ? [block(statements)] : statements;
  };
  if (type === "string" && choice.cases.length > MOST_STRING_CASES) {
    const numbered = choice.cases.map(
      ({ result }, index): SwitchCase => ({ type: "SwitchCase", test: literal(index), consequent: bodyOf(result) }),
    );
    numbered.push({ type: "SwitchCase", test: null, consequent: bodyOf(choice.otherwise) });
    const index = js`${caseNumbers(code, choice)}.get(${discriminant})`;
    code.emit({ type: "SwitchStatement", discriminant: index, cases: numbered });
    return;
  }
  const cases = choice.cases.flatMap(({ constants, result }) =>
    constants.map((constant, index): SwitchCase => {
      const consequent = index === constants.length - 1 ? bodyOf(result) : [];
      return { type: "SwitchCase", test: literal(constant), consequent };
    }),
  );
  cases.push({ type: "SwitchCase", test: null, consequent: bodyOf(choice.otherwise) });
  code.emit({ type: "SwitchStatement", discriminant, cases });
}

/** A table from each constant to the first case that has it. */
function caseNumbers(code: Code, { cases }: ExpressionOf<"ConstantSwitch">): Js {
  return code.unit.hoist(cases, "CASES", () => {
    const entries = cases.flatMap(({ constants }, index) =>
      constants.map((constant) => array([literal(constant), literal(index)])),
    );
    return js`new Map(${array(entries.reverse())})`;
  });
}

export function pushChoice(code: Code, choice: Choice, consumer: Consumer): void {
  const pushResults = (each: Consumer): void => branch(code, choice, (result) => push(code, result, each));
  const copy = copied(consumer, resultsOf(choice).filter((result) => !isEmptyLiteral(result)).length);
  if (copy !== undefined) pushResults(copy);
  else if (isMany(choice)) offer(code, many(code, choice), consumer);
  else offer(code, gatherSingle(code, choice.type, consumer.name, pushResults), consumer);
}

export function storeChoice(code: Code, choice: Choice): Many | undefined {
  if (!isStored(choice)) return undefined;
  const chosen = code.variable("chosen");
  const outer = code.statements;
  branch(code, choice, (result) => {
    const value = stored(code, result);
    code.assign(chosen, code.statements === outer ? value : code.lastUse(value));
  });
  return { count: "many", code: chosen, isArray: false };
}
