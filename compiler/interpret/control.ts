import type { Item } from "../../runtime/items/item.js";
import type { Loose } from "../../runtime/items/loose.js";
import { caughtError, enterTry, errorField, leaveTry, uncaughtError } from "../../runtime/run/try-catch.js";
import { NO_RULE, rulesFor, ruleTable } from "../../runtime/tree/rule-table.js";
import type { Expression, ExpressionOf } from "../expression/expression.js";
import { ruleTestsOf } from "../expression/shapes/dispatch.js";
import { unwrap } from "./bare-values.js";
import { bindLet } from "./flwor.js";
import { type Frame, perExpression, type Sink } from "./frame.js";
import { currentCalls, placeError, returnTo } from "./place.js";
import type { Rules } from "./rules.js";
import { evaluate, holds, itemOf, iterate, nodeOf } from "./walk.js";

const casesOf = perExpression(
  ({ cases }: ExpressionOf<"ConstantSwitch">) =>
    new Map<Item, Expression>(
      cases.flatMap(({ constants, result }) => constants.map((constant) => [constant, result])),
    ),
);

const tableOf = perExpression((dispatch: ExpressionOf<"Dispatch">) => ruleTable(ruleTestsOf(dispatch)));

function firstRule(dispatch: ExpressionOf<"Dispatch">, frame: Frame): number {
  const { tree, handle } = nodeOf(dispatch.operand, frame);
  const candidates = rulesFor(tableOf(dispatch), tree, handle);
  for (let index = 0; ; index++) {
    const rule = candidates[index];
    const condition = rule === NO_RULE ? undefined : dispatch.rules[rule].condition;
    if (condition === undefined || holds(condition, frame)) return rule;
  }
}

/** Makes the choices and binds the `let`s at the top of an expression, and gives what then remains to be evaluated. */
export function tailOf(expression: Expression, frame: Frame): Expression {
  let tail = expression;
  for (;;) {
    if (tail.kind === "Conditional") {
      tail = tail.branches.find(({ condition }) => holds(condition, frame))?.result ?? tail.otherwise;
    } else if (tail.kind === "ConstantSwitch") {
      const value = itemOf(tail.operand, frame);
      tail = (value === undefined ? undefined : casesOf(tail).get(unwrap(value))) ?? tail.otherwise;
    } else if (tail.kind === "Flwor" && tail.clauses.every((clause) => clause.kind === "let")) {
      for (const clause of tail.clauses) bindLet(clause, frame);
      tail = tail.result;
    } else {
      return tail;
    }
  }
}

function tryAndCatch({ body, catches }: ExpressionOf<"TryCatch">, frame: Frame): Loose {
  const outer = enterTry();
  const calls = currentCalls();
  try {
    const value = evaluate(body, frame);
    leaveTry(outer);
    return value;
  } catch (thrown) {
    leaveTry(outer);
    const error = caughtError(thrown, placeError);
    const clause = catches.find(({ tests }) =>
      tests.some(
        ({ namespace = error.namespace, local = error.code }) => namespace === error.namespace && local === error.code,
      ),
    );
    if (clause === undefined || (clause.sparesLimits && error.code === "XPDY0130")) throw uncaughtError(error);
    returnTo(calls);
    for (const { field, variable } of clause.variables) frame.set(variable, errorField(error, field));
    return evaluate(clause.handler, frame);
  }
}

const choiceRule = {
  evaluate: (choice: Expression, frame: Frame): Loose => evaluate(tailOf(choice, frame), frame),
  iterate: (choice: Expression, frame: Frame, sink: Sink): boolean => iterate(tailOf(choice, frame), frame, sink),
};

export const controlRules: Rules<"Conditional" | "ConstantSwitch" | "Dispatch" | "Fold" | "Quantified" | "TryCatch"> = {
  Conditional: choiceRule,
  ConstantSwitch: choiceRule,
  Dispatch: { evaluate: firstRule },
  Fold: {
    evaluate({ source, zero, accumulator, variable, step }, frame) {
      let result = evaluate(zero, frame);
      iterate(source, frame, (item) => {
        frame.set(accumulator, result);
        frame.set(variable, item);
        result = evaluate(step, frame);
        return false;
      });
      return result;
    },
  },
  Quantified: {
    evaluate({ quantifier, variable, source, condition }, frame) {
      const decisive = quantifier === "some";
      const isDecided = iterate(source, frame, (item) => {
        frame.set(variable, item);
        return holds(condition, frame) === decisive;
      });
      return isDecided === decisive;
    },
  },
  TryCatch: { evaluate: tryAndCatch },
};
