import { areEqual, hashOf } from "../../expression/equality.js";
import type { Expression } from "../../expression/expression.js";
import { identityOf } from "../../expression/identity.js";
import { isPure, propertiesOf } from "../../expression/properties/properties.js";
import { TAIL } from "../../expression/roles.js";
import { children, childrenWithRole } from "../../expression/traverse.js";
import { operandsCutShort } from "./consumers.js";
import { isSwitch } from "./scopes.js";

/** Below this, evaluating again is as quick as keeping the value. */
const LEAST_COST = 5;

/** One branch of a conditional. */
interface Arm {
  readonly choice: Expression;
  readonly outer: Arm | undefined;
  readonly depth: number;
}

/** A guess at how often two places are both reached, if either is. */
function chanceOfBoth(first: Arm | undefined, second: Arm | undefined): number {
  let [left, right, chance] = [first, second, 1];
  while (left !== right) {
    if (left?.choice === right?.choice) return 0;
    if ((left?.depth ?? 0) > (right?.depth ?? 0)) left = left?.outer;
    else right = right?.outer;
    chance /= 2;
  }
  return chance;
}

/** Expressions that are all equal, and so have one value wherever they stand. */
export interface Occurrences {
  readonly first: Expression;
  /** One that may be cut short, or may not run when an earlier one does, counts for less than 1. */
  weight: number;
  /** That of the least conditional one so far. */
  arm: Arm | undefined;
  /** The variable that holds the value, once there is one. */
  shared: Expression | undefined;
}

export function isShareable(expression: Expression): boolean {
  const isVoid = expression.type.item.kind === "none";
  return propertiesOf(expression).cost >= LEAST_COST && isPure(expression) && !isVoid;
}

export class OccurrenceTable {
  private readonly byHash = new Map<number, Occurrences[]>();
  private readonly byExpression = new Map<Expression, Occurrences>();

  /** A repeated expression's operands count once, since it will be evaluated once. */
  count(expression: Expression, isCutShort: boolean, arm?: Arm): void {
    if (isShareable(expression)) {
      const occurrences = this.occurrencesOf(expression);
      const isRepeat = occurrences.weight > 0;
      occurrences.weight += (isCutShort ? 0.5 : 1) * (isRepeat ? chanceOfBoth(occurrences.arm, arm) : 1);
      if (!isRepeat || (arm?.depth ?? 0) <= (occurrences.arm?.depth ?? 0)) occurrences.arm = arm;
      if (isRepeat && occurrences.weight > 1) return;
    }
    const cutShort = operandsCutShort(expression, isCutShort);
    const operands = isSwitch(expression) ? [expression.operand] : children(expression);
    const areAllCutShort = cutShort.length === operands.length && !isSwitch(expression);
    const results = expression.kind === "Conditional" ? new Set(childrenWithRole(expression, TAIL)) : undefined;
    for (const operand of operands) {
      const inner = results?.has(operand) ? { choice: expression, outer: arm, depth: (arm?.depth ?? 0) + 1 } : arm;
      this.count(operand, areAllCutShort || cutShort.includes(operand), inner);
    }
  }

  occurrencesOf(expression: Expression): Occurrences {
    const known = this.byExpression.get(expression);
    if (known !== undefined) return known;
    let hash = hashOf(expression);
    for (const variable of propertiesOf(expression).freeVariables) hash = (hash + identityOf(variable)) | 0;
    const candidates = this.byHash.get(hash) ?? [];
    this.byHash.set(hash, candidates);
    let occurrences = candidates.find(({ first }) => areEqual(first, expression));
    if (occurrences === undefined) {
      occurrences = { first: expression, weight: 0, arm: undefined, shared: undefined };
      candidates.push(occurrences);
    }
    this.byExpression.set(expression, occurrences);
    return occurrences;
  }
}
