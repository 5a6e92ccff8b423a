import type { Expression, ExpressionOf } from "../../expression/expression.js";
import type { Module, UserFunction } from "../../expression/module.js";
import { sizeOf } from "../../expression/properties/properties.js";
import { appendsCallTo, partsOf, tailsOf } from "../../expression/tails.js";

/** The most frames that tail calls within a cycle take, before one goes back to the trampoline. */
const MOST_DIRECT_CALLS = 8;

const LARGEST_COPIED_BODY = 60;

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
  /** Functions from which tail calls to others can go on for ever. They may return a call instead of making it. */
  readonly trampolined = new Set<UserFunction>();
  /** Functions whose result holds nodes that they construct, which are better written straight to an output. */
  readonly constructing = new Set<UserFunction>();

  private readonly stoppable = new Set<UserFunction>();
  private readonly hasOpenTailCalls: boolean;
  /** The calls among the trampolined functions that are made at once, by caller. They form no cycle. */
  private readonly direct = new Map<UserFunction, ReadonlySet<UserFunction>>();

  constructor(
    module: Module,
    private readonly isConstructor: (expression: Expression) => boolean,
  ) {
    this.findTrampolined(module.functions);
    this.findConstructing(module.functions);
    this.findStoppable(module.body);
    this.hasOpenTailCalls = module.functions.some(({ body }) => body && tailsOf(body).some(callsFunctionItem));
  }

  /** Whether a function writes where its consumer may want no more items, which is never so within a constructor. */
  mayStop(writing: UserFunction): boolean {
    return this.stoppable.has(writing);
  }

  /**
   * Whether a function's value is best collected from the form that writes it: that spares a second copy of a large
   * body, or makes a loop of a recursion. The writer's tail calls of function items would take stack.
   */
  collectsFromWriter(declared: UserFunction): boolean {
    const { body } = declared;
    const isConstructing = this.constructing.has(declared);
    if (body === undefined || (this.trampolined.has(declared) && (this.hasOpenTailCalls || !isConstructing)))
      return false;
    return (
      (isConstructing && sizeOf(body) > LARGEST_COPIED_BODY) ||
      tailsOf(body).some((tail) => appendsCallTo(declared, tail))
    );
  }

  private findStoppable(main: Expression | undefined): void {
    const reach = (body: Expression | undefined): void => {
      for (const callee of calleesAmong(body ? partsOf(body) : [])) this.stoppable.add(callee);
    };
    reach(main);
    for (const { body } of this.stoppable) reach(body);
  }

  /** Whether this, in tail position, is a call that may lead to others for ever. */
  mayGoOn(tail: Expression): tail is ExpressionOf<"UserCall" | "DynamicCall"> {
    return tail.kind === "UserCall" ? this.trampolined.has(tail.callee) : callsFunctionItem(tail);
  }

  /** Whether a trampolined function makes this tail call itself, and passes on what comes back. */
  callsDirectly(caller: UserFunction, callee: UserFunction): boolean {
    return this.direct.get(caller)?.has(callee) ?? false;
  }

  /** Whether writing this to an output writes constructor events. */
  constructs(expression: Expression): boolean {
    return partsOf(expression).some(
      (part) => this.isConstructor(part) || (part.kind === "UserCall" && this.constructing.has(part.callee)),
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
    this.findDirectCalls(edges);
  }

  /** Calls that go down one order cannot form a cycle. Those with most callees come first, as a mode before its rules. */
  private findDirectCalls(edges: ReadonlyMap<UserFunction, readonly UserFunction[]>): void {
    const calleesOf = (caller: UserFunction): readonly UserFunction[] => edges.get(caller) ?? [];
    const lowestFirst = [...this.trampolined].sort((left, right) => calleesOf(left).length - calleesOf(right).length);
    const depths = new Map<UserFunction, number>();
    const depthOf = (callee: UserFunction): number => depths.get(callee) ?? Infinity;
    for (const caller of lowestFirst) {
      const direct = calleesOf(caller).filter((callee) => depthOf(callee) < MOST_DIRECT_CALLS);
      this.direct.set(caller, new Set(direct));
      depths.set(
        caller,
        direct.reduce((deepest, callee) => Math.max(deepest, depthOf(callee) + 1), 0),
      );
    }
  }

  private findConstructing(functions: readonly UserFunction[]): void {
    const parts = new Map(functions.map((caller) => [caller, caller.body ? partsOf(caller.body) : []]));
    const callers = callersOf(new Map([...parts].map(([caller, own]) => [caller, calleesAmong(own)])));
    for (const [caller, own] of parts)
      if (caller.writesItems || own.some(this.isConstructor)) this.constructing.add(caller);
    for (const callee of this.constructing)
      for (const caller of callers.get(callee) ?? []) this.constructing.add(caller);
  }
}
