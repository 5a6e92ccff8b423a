import { build } from "../../expression/build.js";
import { type DispatchCase, dispatch } from "../../expression/dispatching.js";
import type { Expression } from "../../expression/expression.js";
import { ANY_NODE } from "../../expression/lattice/index.js";
import type { Variable } from "../../expression/module.js";
import type { DispatchRule } from "../../expression/shapes/dispatch.js";
import { argumentOf, conjunctsOf } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";
import { rewriteRun } from "./runs.js";

/** Fewer names are as quickly tested one by one. */
const FEWEST_NAMES = 4;

interface NodeTest extends Omit<DispatchCase, "result"> {
  readonly subject: Variable;
}

/** A `typeswitch`, or a chain of `if`s, that tests one variable for kinds and names → a `Dispatch`. */
export const nodeDispatch: Rewrite<"Conditional"> = (conditional) =>
  rewriteRun(conditional, {
    read: nodeTestOf,
    agree: (first, next) => first.subject === next.subject,
    isWorthwhile: (tests) => tests.flatMap(namedRules).length >= FEWEST_NAMES,
    rewrite: (cases, otherwise) => dispatch(cases[0].subject, cases, otherwise, conditional.span),
  });

/** A test that a sequence may pass stays in a chain, so it does not count. */
function namedRules({ rules, ifNoNode }: NodeTest): readonly DispatchRule[] {
  return ifNoNode === undefined ? rules.filter(({ test }) => test.local !== undefined) : [];
}

function nodeTestOf(condition: Expression): NodeTest | undefined {
  if (condition.kind === "InstanceOf" && condition.operand.kind === "Variable") {
    const { item, occurrence } = condition.required;
    const test = item.kind === "item" ? ANY_NODE : item;
    const rules = test.kind === "node" && occurrence !== "0" ? [{ test, condition: undefined }] : [];
    const isOnlyForNode = item.kind === "node" && occurrence === "";
    return { subject: condition.operand.variable, rules, ifNoNode: isOnlyForNode ? undefined : condition };
  }
  if (condition.kind === "Logical")
    return condition.operator === "or" ? anyTest(condition.operands) : allTests(condition);
  const step = argumentOf(condition, "exists");
  if (step?.kind !== "AxisStep" || step.axis !== "self" || step.origin.kind !== "Variable") return undefined;
  const rules = step.test.kind === "node" ? [{ test: step.test, condition: undefined }] : [];
  return { subject: step.origin.variable, rules, ifNoNode: undefined };
}

function anyTest(operands: readonly Expression[]): NodeTest | undefined {
  const tests = operands.map(nodeTestOf);
  if (!tests.every((test) => test !== undefined)) return undefined;
  const [{ subject }] = tests;
  if (tests.some((test) => test.subject !== subject)) return undefined;
  const others = tests.flatMap(({ ifNoNode }) => ifNoNode ?? []);
  return { subject, rules: tests.flatMap(({ rules }) => rules), ifNoNode: joined("or", others) };
}

/** `test and rest`, where the test is of one kind or name. */
function allTests(condition: Expression): NodeTest | undefined {
  const [first, ...others] = conjunctsOf(condition);
  const test = nodeTestOf(first);
  if (test === undefined || test.ifNoNode !== undefined || test.rules.length !== 1) return undefined;
  const [rule] = test.rules;
  const rest = joined("and", rule.condition === undefined ? others : [rule.condition, ...others]);
  return { ...test, rules: [{ test: rule.test, condition: rest }] };
}

function joined(operator: "and" | "or", operands: readonly Expression[]): Expression | undefined {
  return operands.length <= 1 ? operands.at(0) : build({ kind: "Logical", operator, operands }, operands[0].span);
}
