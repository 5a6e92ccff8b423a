import { build, literal, reference } from "../../expression/build.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { ANY_NODE, isSingleBoolean } from "../../expression/lattice/index.js";
import type { Variable } from "../../expression/module.js";
import { isPositional, isPure } from "../../expression/properties/properties.js";
import type { Axis } from "../../expression/shapes/paths.js";
import { rename } from "../../expression/substitute.js";
import { allOf, focusOn } from "../forms.js";
import type { Rewrite } from "../rewrite.js";

/** In document order. Descendants are left out, since those of one name are found without a walk. */
const AXES: readonly Axis[] = ["self", "attribute", "child", "following-sibling"];

/** A step from a variable, with predicates that do not depend on a position. */
interface Step {
  readonly step: ExpressionOf<"AxisStep">;
  readonly origin: Variable;
  readonly filters: readonly ExpressionOf<"Filter">[];
}

/** `@* | a | b[P]` → `(@*, node()[self::a or self::b[P]])`: one walk along each axis, and nothing to store or merge. */
export const mergeSteps: Rewrite<"SetOperation"> = (union) => {
  const { span } = union;
  const steps = union.operator === "union" && isPure(union) ? stepsIn(union) : undefined;
  if (steps === undefined || steps.some(({ origin }) => origin !== steps[0].origin)) return undefined;
  const operands = AXES.flatMap((axis) => {
    const along = steps.filter(({ step }) => step.axis === axis);
    return along.length === 0 ? [] : [merged(along)];
  });
  return operands.length === 1 ? operands[0] : build({ kind: "Sequence", operands }, span);
};

function stepsIn(nodes: Expression): Step[] | undefined {
  const all = (operands: readonly Expression[]): Step[] | undefined => {
    const steps = operands.map(stepsIn);
    return steps.every((each) => each !== undefined) ? steps.flat() : undefined;
  };
  if (nodes.kind === "SetOperation") return nodes.operator === "union" ? all([nodes.left, nodes.right]) : undefined;
  if (nodes.kind === "Sequence") return all(nodes.operands);
  const step = stepOf(nodes);
  return step && [step];
}

function stepOf(nodes: Expression): Step | undefined {
  if (nodes.kind === "AxisStep") {
    const { origin, axis } = nodes;
    return origin.kind === "Variable" && AXES.includes(axis)
      ? { step: nodes, origin: origin.variable, filters: [] }
      : undefined;
  }
  if (nodes.kind !== "Filter" || !isSingleBoolean(nodes.predicate.type) || isPositional(nodes.predicate, nodes.focus))
    return undefined;
  const inner = stepOf(nodes.source);
  return inner && { ...inner, filters: [...inner.filters, nodes] };
}

function merged(steps: readonly Step[]): Expression {
  const [{ step, filters }] = steps;
  const { span } = step;
  if (steps.length === 1) return filters.at(-1) ?? step;
  const kinds = new Set(steps.map(({ step: { test } }) => (test.kind === "node" ? test.nodeKind : undefined)));
  const source = build({ ...step, test: kinds.size === 1 ? { ...ANY_NODE, nodeKind: [...kinds][0] } : ANY_NODE }, span);
  const focus = focusOn(source);
  const operands = steps.map((each) => passes(each, focus.item));
  return build(
    { kind: "Filter", source, focus, predicate: build({ kind: "Logical", operator: "or", operands }, span) },
    span,
  );
}

function passes({ step: { test, span }, filters }: Step, item: Variable): Expression {
  if (test.kind === "none") return literal(false, span);
  const isOfType = build(
    { kind: "InstanceOf", operand: reference(item, span), required: { item: test, occurrence: "" } },
    span,
  );
  return allOf([isOfType, ...filters.map(({ predicate, focus }) => rename(predicate, focus.item, item))], span);
}
