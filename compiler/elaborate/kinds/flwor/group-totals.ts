import type { CarriedValue } from "../../../expression/clause.js";
import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import type { Variable } from "../../../expression/module.js";
import { canFail } from "../../../expression/properties/properties.js";
import { type Code, LOCATE } from "../../core/code.js";
import { type Consumer, offer } from "../../core/consumer.js";
import { hold, push } from "../../core/evaluate.js";
import type { Held } from "../../core/value.js";
import { array, type Js } from "../../js/builders.js";
import { js, jsStatement } from "../../js/template.js";
import type { Aggregate } from "../numbers/aggregates.js";
import { type AggregateUse, aggregatesOver, type Later, traversedVariable } from "./group-uses.js";

// A grouped variable that is only aggregated is never stored: each group keeps running totals. An error in
// one is kept, and raised when that total is read. A path from members that may nest needs a sort, and so the members.

type Call = ExpressionOf<"BuiltInCall">;

interface RunningTotal {
  readonly operand: Expression;
  /** The grouped variable, by the name that it has in `operand`. */
  readonly variable: Variable;
  readonly aggregate: Aggregate;
  readonly columns: readonly Js[];
  /** Each group's first error. It is raised when the total is read, as it would have been without running totals. */
  readonly errors: Js | undefined;
}

/** What such a variable is bound to. */
export interface GroupReference {
  readonly totals: GroupTotals;
  readonly group: Js;
}

export class GroupTotals {
  private readonly running = new Map<Expression, RunningTotal>();

  /** Declares the columns; or gives `undefined` if the variable's items are needed. */
  static for(code: Code, carried: CarriedValue, later: Later): GroupTotals | undefined {
    const found = aggregatesOver(code, carried.variable, later);
    return found && new GroupTotals(code, carried.value, found);
  }

  private constructor(
    private readonly code: Code,
    private readonly value: Expression,
    found: readonly AggregateUse[],
  ) {
    for (const { call, variable, aggregate } of found) {
      const columns = aggregate.state.map(([hint]) => code.constant(`${hint}Column`, array([])));
      const errors = canFail(call) ? code.constant("errors", array([])) : undefined;
      this.running.set(call, { operand: call.args[0], variable, aggregate, columns, errors });
    }
  }

  openGroup(): void {
    for (const { aggregate, columns, errors } of this.running.values()) {
      for (const [index, [, start]] of aggregate.state.entries()) this.code.run(js`${columns[index]}.push(${start()})`);
      if (errors !== undefined) this.code.run(js`${errors}.push(undefined)`);
    }
  }

  addTuple(group: Js): void {
    const { code } = this;
    const held = hold(code, this.value, "member");
    for (const total of this.running.values()) {
      code.bindHeld(total.variable, held);
      const add = (): void => push(code, total.operand, total.aggregate.adding(cellsOf(total, group)));
      if (total.errors === undefined) add();
      else keepingError(code, js`${total.errors}[${group}]`, add);
    }
  }

  bind(variable: Variable, group: Js): void {
    const use = (): Held => {
      throw new TypeError(`the variable ${variable.name} has only totals`);
    };
    this.code.bindings.set(variable, { use, pass: undefined, reference: { totals: this, group } });
  }

  push(call: Call, group: Js, consumer: Consumer): boolean {
    const total = this.running.get(call);
    if (total === undefined) return false;
    const error = total.errors && js`${total.errors}[${group}]`;
    if (error !== undefined) this.code.emit(jsStatement`if (${error} !== undefined) { throw ${error}; }`);
    offer(this.code, total.aggregate.result(cellsOf(total, group)), consumer);
    return true;
  }
}

function keepingError(code: Code, error: Js, attempt: () => void): void {
  const body = code.nested(attempt);
  const thrown = code.name("thrown");
  const keep = code.nested(() => code.run(js`${error} = ${code.call("caughtError", thrown, LOCATE)}`));
  code.emit(jsStatement`if (${error} === undefined) { try { ${body} } catch (${thrown}) { ${keep} } }`);
}

function cellsOf({ columns }: RunningTotal, group: Js): Js[] {
  return columns.map((column) => js`${column}[${group}]`);
}

export function groupReferenceOf(code: Code, variable: Variable | undefined): GroupReference | undefined {
  return variable && code.bindings.get(variable)?.reference;
}

export function pushGroupTotal(code: Code, call: Call, consumer: Consumer): boolean {
  const reference = groupReferenceOf(code, traversedVariable(call.args[0]));
  return reference?.totals.push(call, reference.group, consumer) ?? false;
}
