import type { Expression, ExpressionOf } from "../expression/expression.js";
import type { Module, UserFunction } from "../expression/module.js";
import { resultsOf } from "./kinds/conditionals.js";
import { isConstructor } from "./kinds/constructors.js";
import { letsOf } from "./kinds/flwor.js";

/** The expressions whose value is the whole result, with nothing left to do afterwards. */
export function tailsOf(expression: Expression): Expression[] {
  if (expression.kind === "Conditional" || expression.kind === "ConstantSwitch")
    return resultsOf(expression).flatMap(tailsOf);
  return expression.kind === "Flwor" && letsOf(expression) ? tailsOf(expression.result) : [expression];
}

/** The expressions whose items go to the result as they are. */
function partsOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "Conditional":
    case "ConstantSwitch":
      return resultsOf(expression).flatMap(partsOf);
    case "Flwor":
      return partsOf(expression.result);
    case "SimpleMap":
      return partsOf(expression.step);
    case "Sequence":
      return expression.operands.flatMap(partsOf);
    default:
      return [expression];
  }
}

function callsFunctionItem(expression: Expression): boolean {
  if (expression.kind !== "DynamicCall") return false;
  const { kind } = expression.callee.type.item;
  return kind !== "map" && kind !== "array";
}

function calleesAmong(expressions: readonly Expression[]): UserFunction[] {
  return expressions.flatMap((expression) => (expression.kind === "UserCall" ? [expression.callee] : []));
}

function callersOf(edges: ReadonlyMap<UserFunction, readonly UserFunction[]>): Map<UserFunction, UserFunction[]> {
  const callers = new Map<UserFunction, UserFunction[]>([...edges.keys()].map((callee) => [callee, []]));
  for (const [caller, callees] of edges) for (const callee of callees) callers.get(callee)?.push(caller);
  return callers;
}

/** What the way that functions call one another decides about their code. */
export class CallingForms {
  /** Functions from which tail calls to others can go on for ever. They return such a call instead of making it. */
  readonly trampolined = new Set<UserFunction>();
  /** Functions whose result holds nodes that they construct, which are better written straight to an output. */
  readonly constructing = new Set<UserFunction>();

  constructor(module: Module) {
    this.findTrampolined(module.functions);
    this.findConstructing(module.functions);
  }

  /** Whether this, in tail position, is a call to be returned and not made. */
  isDeferred(tail: Expression): tail is ExpressionOf<"UserCall" | "DynamicCall"> {
    return tail.kind === "UserCall" ? this.trampolined.has(tail.callee) : callsFunctionItem(tail);
  }

  /** Whether writing this to an output writes constructor events. */
  constructs(expression: Expression): boolean {
    return partsOf(expression).some(
      (part) => isConstructor(part) || (part.kind === "UserCall" && this.constructing.has(part.callee)),
    );
  }

  private findTrampolined(functions: readonly UserFunction[]): void {
    const others = (caller: UserFunction): UserFunction[] =>
      calleesAmong(caller.body ? tailsOf(caller.body) : []).filter((callee) => callee !== caller);
    const edges = new Map(functions.map((caller) => [caller, others(caller)]));
    const callers = callersOf(edges);
    // Where a call of a function item leads is not known, so it counts as a call that never ends.
    const unknown = ({ body }: UserFunction): number => (body && tailsOf(body).some(callsFunctionItem) ? 1 : 0);
    const remaining = new Map([...edges].map(([caller, callees]) => [caller, callees.length + unknown(caller)]));
    // Peel off the functions whose tail calls all end; the rest lead into a cycle.
    const ending = functions.filter((caller) => remaining.get(caller) === 0);
    for (const callee of ending) {
      for (const caller of callers.get(callee) ?? []) {
        const count = (remaining.get(caller) ?? 0) - 1;
        remaining.set(caller, count);
        if (count === 0) ending.push(caller);
      }
    }
    for (const [caller, count] of remaining) if (count > 0) this.trampolined.add(caller);
  }

  private findConstructing(functions: readonly UserFunction[]): void {
    const candidates = functions.filter((candidate) => !this.trampolined.has(candidate));
    const parts = new Map(candidates.map((caller) => [caller, caller.body ? partsOf(caller.body) : []]));
    const callers = callersOf(new Map([...parts].map(([caller, own]) => [caller, calleesAmong(own)])));
    for (const [caller, own] of parts) if (own.some(isConstructor)) this.constructing.add(caller);
    for (const callee of this.constructing)
      for (const caller of callers.get(callee) ?? []) this.constructing.add(caller);
  }
}
