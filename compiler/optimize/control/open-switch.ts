import { build, letIn, literal, narrowed, newFocus, newVariable, reference } from "../../expression/build.js";
import { areEqual } from "../../expression/equality.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { atomicType } from "../../expression/lattice/index.js";
import type { Variable } from "../../expression/module.js";
import { isPure } from "../../expression/properties/properties.js";
import { asExistential } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";
import { type ConstantTest, distinctCases, testOfAny } from "./constant-switch.js";
import { rewriteRun } from "./runs.js";

const FEWEST_CONSTANTS = 5;

type Comparison = ExpressionOf<"ValueComparison" | "GeneralComparison" | "EquivalenceComparison">;

interface OpenTest extends ConstantTest {
  readonly comparison: Comparison;
}

/**
 * As `constantSwitch`, for a value whose type is not known. If it turns out to be of the constants' type, the switch
 * is on the value itself, and otherwise on `(constants)[$value eq .][1]`.
 */
export const openSwitch: Rewrite<"Conditional"> = (conditional) =>
  rewriteRun(conditional, {
    read: openTestOf,
    agree,
    isWorthwhile: (tests) =>
      isPure(tests[0].operand) && tests.flatMap(({ constants }) => constants).length >= FEWEST_CONSTANTS,
    rewrite(tests, otherwise) {
      const [{ operand, comparison }] = tests;
      const cases = distinctCases(tests);
      const value = newVariable("value", operand.type);
      const constants = cases.flatMap((choice) => choice.constants);
      const selector = letIn(value, operand, equalConstant(value, constants, comparison), comparison.span);
      return build({ kind: "ConstantSwitch", operand: selector, cases, otherwise }, conditional.span);
    },
  });

function agree(first: OpenTest, next: OpenTest): boolean {
  const isAlike =
    first.comparison.kind === next.comparison.kind && typeof first.constants[0] === typeof next.constants[0];
  return isAlike && areEqual(first.operand, next.operand);
}

function openTestOf(condition: Expression): OpenTest | undefined {
  if (condition.kind === "Logical") return testOfAny(condition, openTestOf, agree);
  const comparison = condition.kind === "EquivalenceComparison" ? condition : asExistential(condition);
  if (comparison === undefined || comparison.collation !== undefined) return undefined;
  if (
    comparison.kind !== "EquivalenceComparison" &&
    (comparison.operator !== "eq" || comparison.comparer !== "generic")
  )
    return undefined;
  const { left: operand, right } = comparison;
  const { item } = operand.type;
  if (item.kind !== "atomic" || item.name !== "anyAtomicType") return undefined;
  if (right.kind !== "Literal" || right.values.length === 0) return undefined;
  const { values } = right;
  if (values.every((value) => typeof value === "number")) return { operand, comparison, constants: values };
  return values.every((value) => typeof value === "string") ? { operand, comparison, constants: values } : undefined;
}

/** The first of the constants that the value equals, or else one that is not among them, or none. */
function equalConstant(value: Variable, constants: readonly (string | number)[], comparison: Comparison): Expression {
  const { span } = comparison;
  const source = build({ kind: "Literal", values: constants }, span);
  const focus = newFocus({ ...source.type, occurrence: "" });
  const predicate = build({ ...comparison, left: reference(value, span), right: reference(focus.item, span) }, span);
  const equal = build({ kind: "Filter", source, focus, predicate }, span);
  const otherwise = build({ kind: "Slice", source: equal, from: literal(1, span), to: "from" }, span);
  const types = typeof constants[0] === "number" ? (["integer"] as const) : (["string", "untypedAtomic"] as const);
  const branches = types.map((name) => {
    const required = atomicType(name);
    const operand = narrowed(reference(value, span), required);
    const asString = { kind: "Cast", operand, target: "string", allowsEmpty: false, namespaces: undefined } as const;
    return {
      condition: build({ kind: "InstanceOf", operand: reference(value, span), required }, span),
      result: name === "untypedAtomic" ? build(asString, span) : operand,
    };
  });
  return build({ kind: "Conditional", branches, otherwise }, span);
}
