import { areEqual, hashOf } from "../../expression/equality.js";
import type { Expression } from "../../expression/expression.js";
import { identityOf } from "../../expression/identity.js";
import { isPure, propertiesOf } from "../../expression/properties/properties.js";
import { children } from "../../expression/traverse.js";
import { operandsCutShort } from "./consumers.js";
import { isSwitch } from "./scopes.js";

/** Below this, evaluating again is as quick as keeping the value. */
const LEAST_COST = 5;

/** Expressions that are all equal, and so have one value wherever they stand. */
export interface Occurrences {
  readonly first: Expression;
  /** One that may be cut short counts for a half. */
  weight: number;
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
  count(expression: Expression, isCutShort: boolean): void {
    if (isShareable(expression)) {
      const occurrences = this.occurrencesOf(expression);
      const isRepeat = occurrences.weight > 0;
      occurrences.weight += isCutShort ? 0.5 : 1;
      if (isRepeat) return;
    }
    const cutShort = operandsCutShort(expression, isCutShort);
    const operands = isSwitch(expression) ? [expression.operand] : children(expression);
    const areAllCutShort = cutShort.length === operands.length && !isSwitch(expression);
    for (const operand of operands) this.count(operand, areAllCutShort || cutShort.includes(operand));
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
      occurrences = { first: expression, weight: 0, shared: undefined };
      candidates.push(occurrences);
    }
    this.byExpression.set(expression, occurrences);
    return occurrences;
  }
}
