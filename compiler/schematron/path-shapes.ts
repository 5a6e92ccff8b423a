import type { RuleTest } from "../../runtime/tree/rule-table.js";
import { ATTRIBUTE } from "../../runtime/tree/tree.js";
import type { Expression, ExpressionOf } from "../expression/expression.js";
import type { Variable } from "../expression/module.js";

/** A test of how many nodes a path of names selects, such as `not(a/b)` or `count(//(a | b)/@c) <= 1`. */
export interface PathTest {
  /** For a path that starts with `/`. */
  readonly root: Expression | undefined;
  readonly isAtAnyDepth: boolean;
  /** The names that each step allows. */
  readonly steps: readonly (readonly RuleTest[])[];
  readonly least: number;
  readonly most: number;
}

type NamePath = Omit<PathTest, "least" | "most">;

/** A union multiplies the steps after it. */
const MOST_ALTERNATIVES = 16;

function isVariable(expression: Expression, variable: Variable): boolean {
  return expression.kind === "Variable" && expression.variable === variable;
}

function namesOf(step: Expression, origin: Variable): RuleTest[] | undefined {
  if (step.kind === "SetOperation" && step.operator === "union") {
    const [left, right] = [namesOf(step.left, origin), namesOf(step.right, origin)];
    return left && right && [...left, ...right];
  }
  if (step.kind !== "AxisStep" || !isVariable(step.origin, origin) || step.test.kind !== "node") return undefined;
  const { nodeKind, namespace, local, annotation } = step.test;
  const isOnItsAxis = step.axis === (nodeKind === ATTRIBUTE ? "attribute" : "child");
  const isName = namespace !== undefined && local !== undefined && annotation === undefined;
  return isOnItsAxis && isName ? [[nodeKind, local, namespace]] : undefined;
}

function isDoubleSlash({ step, focus }: ExpressionOf<"Path">): boolean {
  if (step.kind !== "AxisStep" || step.axis !== "descendant-or-self") return false;
  return isVariable(step.origin, focus.item) && step.test.kind === "node" && step.test.nodeKind === undefined;
}

function pathOf(expression: Expression, node: Variable): NamePath | undefined {
  const start = { root: undefined, isAtAnyDepth: false, steps: [] };
  if (isVariable(expression, node)) return start;
  if (expression.kind === "Root")
    return isVariable(expression.origin, node) ? { ...start, root: expression } : undefined;
  if (expression.kind !== "Path") {
    const names = namesOf(expression, node);
    return names && { ...start, steps: [names] };
  }
  const source = pathOf(expression.source, node);
  if (source === undefined) return undefined;
  // A later `//` could reach a node in two ways.
  if (isDoubleSlash(expression)) return source.steps.length === 0 ? { ...source, isAtAnyDepth: true } : undefined;
  const names = namesOf(expression.step, expression.focus.item);
  return names && { ...source, steps: [...source.steps, names] };
}

function counting(expression: Expression, node: Variable, least: number, most: number): PathTest | undefined {
  const path = pathOf(expression, node);
  if (path === undefined || path.steps.length === 0) return undefined;
  const alternatives = path.steps.reduce((product, names) => product * names.length, 1);
  return alternatives > MOST_ALTERNATIVES ? undefined : { ...path, least, most };
}

function negated(test: PathTest | undefined): PathTest | undefined {
  if (test?.most === Infinity) return { ...test, least: 0, most: test.least - 1 };
  return test?.least === 0 ? { ...test, least: test.most + 1, most: Infinity } : undefined;
}

function comparing(
  { operator, left, right }: ExpressionOf<"GeneralComparison" | "ValueComparison">,
  node: Variable,
): PathTest | undefined {
  if (left.kind !== "BuiltInCall" || left.callee.id !== "count" || operator === "ne") return undefined;
  const limit = right.kind === "Literal" && right.values.length === 1 ? right.values[0] : undefined;
  if (typeof limit !== "number") return undefined;
  const least = { eq: limit, lt: 0, le: 0, gt: limit + 1, ge: limit }[operator];
  const most = { eq: limit, lt: limit - 1, le: limit, gt: Infinity, ge: Infinity }[operator];
  return counting(left.args[0], node, least, most);
}

/** What a bound condition on `node` tests, if it is such a test. */
export function pathTestOf(condition: Expression, node: Variable): PathTest | undefined {
  if (condition.kind === "GeneralComparison" || condition.kind === "ValueComparison") return comparing(condition, node);
  if (condition.kind !== "BuiltInCall") return counting(condition, node, 1, Infinity);
  const [operand] = condition.args;
  switch (condition.callee.id) {
    case "boolean":
      return pathTestOf(operand, node);
    case "not":
      return negated(pathTestOf(operand, node));
    case "exists":
      return counting(operand, node, 1, Infinity);
    case "empty":
      return counting(operand, node, 0, 0);
    default:
      return undefined;
  }
}
