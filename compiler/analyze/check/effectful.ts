import { hasExpression } from "../../expression/declarations.js";
import type { Expression } from "../../expression/expression.js";
import { ownBehaviour } from "../../expression/kinds.js";
import type { Module } from "../../expression/module.js";
import { HAS_EFFECTS, ORDERED_EFFECT, writtenFunction } from "../../expression/properties/behaviour.js";
import { DEFERRED, hasRole } from "../../expression/roles.js";
import { forEachChild } from "../../expression/traverse.js";
import { type Definition, type Owner, orderDefinitions } from "./definitions.js";

/** The expressions of a module whose evaluation may reach an ordered effect, through calls too. */
export function findEffectful(module: Module): ReadonlySet<Expression> {
  return hasExpression(module, isOrderedEffect) ? new EffectSearch(orderDefinitions(module)).run() : new Set();
}

function isOrderedEffect(expression: Expression): boolean {
  return (ownBehaviour(expression) & ORDERED_EFFECT) === ORDERED_EFFECT;
}

function mayCallFunctionItem(expression: Expression): boolean {
  if (expression.kind === "BuiltInCall" && expression.args.some(writtenFunction)) return true;
  return (ownBehaviour(expression) & HAS_EFFECTS) !== 0;
}

class EffectSearch {
  private readonly effectful = new Set<Expression>();
  private readonly owners = new Set<Owner>();
  private readonly pending: Set<Definition>;
  /** Function items are not told apart: if one has an effect, so has every dynamic call. */
  private itemsHaveEffects = false;

  constructor(private readonly definitions: readonly Definition[]) {
    this.pending = new Set(definitions);
  }

  run(): ReadonlySet<Expression> {
    for (const definition of this.pending) {
      this.pending.delete(definition);
      if (!this.mark(definition.body) || this.owners.has(definition.owner)) continue;
      this.owners.add(definition.owner);
      for (const user of definition.users) this.pending.add(user);
    }
    return this.effectful;
  }

  private mark(expression: Expression): boolean {
    let hasEffect = this.hasOwnEffect(expression);
    forEachChild(expression, (operand, role) => {
      if (!this.mark(operand)) return;
      if (hasRole(role, DEFERRED)) this.noteItemWithEffect();
      else hasEffect = true;
    });
    if (hasEffect) this.effectful.add(expression);
    return hasEffect;
  }

  private hasOwnEffect(expression: Expression): boolean {
    if (expression.kind === "UserCall") return this.owners.has(expression.callee);
    return isOrderedEffect(expression) || (this.itemsHaveEffects && mayCallFunctionItem(expression));
  }

  private noteItemWithEffect(): void {
    if (this.itemsHaveEffects) return;
    this.itemsHaveEffects = true;
    for (const definition of this.definitions) this.pending.add(definition);
  }
}
