import { allowsMany } from "../../../runtime/types/sequence-type.js";
import type { Structure } from "../equality.js";
import type { Expression } from "../expression.js";
import { ownBehaviour } from "../kinds.js";
import type { Focus, Variable } from "../module.js";
import { DEFERRED, hasRole } from "../roles.js";
import { boundVariables, children, forEachChild } from "../traverse.js";
import { type Behaviour, CAN_FAIL, CREATES_NODES, HAS_EFFECTS, RAISES, writtenFunction } from "./behaviour.js";
import { estimateCost } from "./cost.js";

export interface Properties {
  /** All that it depends on, the context item, position and size included. */
  readonly freeVariables: ReadonlySet<Variable>;
  readonly behaviour: Behaviour;
  readonly cost: number;
  /** The number of expressions in the tree, and the most on one path through it. */
  readonly size: number;
  readonly height: number;
  /** Filled in when it is first hashed or compared. */
  structure: Structure | undefined;
}

const NO_VARIABLES: ReadonlySet<Variable> = new Set();

/** Worked out once for each expression, from its operands' properties. */
export function propertiesOf(expression: Expression): Properties {
  expression.properties ??= computeProperties(expression);
  return expression.properties;
}

function computeProperties(expression: Expression): Properties {
  if (expression.kind === "Variable") return leafProperties(new Set<Variable>().add(expression.variable));
  if (expression.kind === "Literal") return leafProperties(NO_VARIABLES);
  const operands: Properties[] = [];
  let behaviour = ownBehaviour(expression);
  if (expression.kind === "BuiltInCall" && expression.callee.hasEffects) {
    for (const argument of expression.args) {
      const called = writtenFunction(argument);
      if (called !== undefined) behaviour |= propertiesOf(called.body).behaviour;
    }
  }
  let cost = 0;
  let size = 1;
  let height = 0;
  for (const child of children(expression)) {
    const operand = propertiesOf(child);
    operands.push(operand);
    cost += operand.cost;
    size += operand.size;
    height = Math.max(height, operand.height);
  }
  forEachChild(expression, (child, role) => {
    if (!hasRole(role, DEFERRED)) behaviour |= propertiesOf(child).behaviour;
  });
  return {
    freeVariables: withoutBound(unionOfFree(operands), boundVariables(expression)),
    behaviour,
    cost: estimateCost(expression, cost, costOf),
    size,
    height: height + 1,
    structure: undefined,
  };
}

function leafProperties(freeVariables: ReadonlySet<Variable>): Properties {
  return { freeVariables, behaviour: 0, cost: 0, size: 1, height: 1, structure: undefined };
}

/** Reuses an operand's set where the others add nothing to it, as is usual. */
function unionOfFree(operands: readonly Properties[]): ReadonlySet<Variable> {
  let largest = NO_VARIABLES;
  for (const { freeVariables } of operands) if (freeVariables.size > largest.size) largest = freeVariables;
  let union: Set<Variable> | undefined;
  for (const { freeVariables } of operands) {
    if (freeVariables === largest) continue;
    for (const variable of freeVariables) {
      if (largest.has(variable)) continue;
      union ??= new Set(largest);
      union.add(variable);
    }
  }
  return union ?? largest;
}

function withoutBound(variables: ReadonlySet<Variable>, bound: readonly Variable[]): ReadonlySet<Variable> {
  if (!bound.some((variable) => variables.has(variable))) return variables;
  const free = new Set(variables);
  for (const variable of bound) free.delete(variable);
  return free.size === 0 ? NO_VARIABLES : free;
}

export function costOf(expression: Expression): number {
  return propertiesOf(expression).cost;
}

export function uses(expression: Expression, variable: Variable): boolean {
  return propertiesOf(expression).freeVariables.has(variable);
}

/** How many expressions its tree has. */
export function sizeOf(expression: Expression): number {
  return propertiesOf(expression).size;
}

/** Whether it depends on the position or the size. */
export function isPositional(expression: Expression, focus: Focus): boolean {
  return uses(expression, focus.position) || uses(expression, focus.size);
}

export function usesFocus(expression: Expression, focus: Focus): boolean {
  return uses(expression, focus.item) || isPositional(expression, focus);
}

/** Whether nobody can tell one evaluation from several. */
export function isPure(expression: Expression): boolean {
  return (propertiesOf(expression).behaviour & (CREATES_NODES | HAS_EFFECTS)) === 0;
}

export function canFail(expression: Expression): boolean {
  return (propertiesOf(expression).behaviour & CAN_FAIL) !== 0;
}

/** Whether it may be evaluated where the query would not evaluate it. */
export function isHarmless(expression: Expression): boolean {
  return propertiesOf(expression).behaviour === 0;
}

/** Whether the query may be evaluating it for something other than its value. */
export function mustRun(expression: Expression): boolean {
  return (propertiesOf(expression).behaviour & (RAISES | HAS_EFFECTS)) !== 0;
}

/** Whether it may give some items and then fail, so that a consumer that stops early sees no error. */
export function canFailMidway(expression: Expression): boolean {
  if (!allowsMany(expression.type.occurrence) || !canFail(expression)) return false;
  switch (expression.kind) {
    case "AxisStep":
    case "DocumentOrder":
    case "Range":
    case "JoinProbe":
      return false;
    case "SimpleMap":
      return canFailMidway(expression.source) || canFail(expression.step);
    case "Filter":
      return canFailMidway(expression.source) || canFail(expression.predicate) || ownBehaviour(expression) !== 0;
    case "Slice":
      return canFailMidway(expression.source);
    case "Atomize":
      return canFailMidway(expression.operand) || ownBehaviour(expression) !== 0;
    default:
      return true;
  }
}
