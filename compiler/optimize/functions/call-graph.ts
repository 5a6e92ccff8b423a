import type { Expression } from "../../expression/expression.js";
import { ownBehaviour } from "../../expression/kinds.js";
import type { GlobalVariable, Module, UserFunction } from "../../expression/module.js";
import { ANY_BEHAVIOUR, type Behaviour, CAN_FAIL } from "../../expression/properties/behaviour.js";
import { forEachDescendant } from "../../expression/traverse.js";

export type Declaration = UserFunction | GlobalVariable;

export function isFunction(declaration: Declaration): declaration is UserFunction {
  return "parameters" in declaration;
}

function bodyOf(declaration: Declaration): Expression | undefined {
  return isFunction(declaration) ? declaration.body : declaration.value;
}

/** What one body does itself, and what it refers to. */
interface Summary {
  readonly references: Set<Declaration>;
  behaviour: Behaviour;
}

/** The declarations that a module's entry points can reach. */
export class CallGraph {
  /** Each comes after those that it refers to, but for the `recursive` ones. */
  readonly declarations: Declaration[] = [];
  /** Every cycle of references passes through one of these. */
  readonly recursive = new Set<Declaration>();
  private readonly summaries = new Map<Declaration, Summary>();
  private readonly called = new Set<Declaration>();
  private readonly callCounts = new Map<UserFunction, number>();
  private readonly main: Summary;

  constructor(module: Module) {
    this.main = this.summarize(module.body);
    for (const declaration of module.functions) if (declaration.isExported) this.main.references.add(declaration);
    // These are part of the module's interface, whether or not it reads them.
    for (const global of module.globals)
      if (global.isExternal || global.name === undefined) this.main.references.add(global);
    this.explore();
  }

  reaches(declaration: Declaration): boolean {
    return this.summaries.has(declaration);
  }

  /** Whether another declaration refers to it, or the query's body does. */
  isCalled(callee: UserFunction): boolean {
    return !callee.isExported || this.called.has(callee);
  }

  countCalls(callee: UserFunction): number {
    return this.callCounts.get(callee) ?? 0;
  }

  /** Gives each function its own behaviour and that of all that it calls. */
  recordBehaviours(): void {
    const callers = new Map<Declaration, [UserFunction, Summary][]>();
    const pending: [UserFunction, Summary][] = [];
    for (const declaration of this.declarations) callers.set(declaration, []);
    for (const [caller, summary] of this.summaries) {
      if (!isFunction(caller)) continue;
      if (caller.body === undefined) summary.behaviour = ANY_BEHAVIOUR;
      // A recursion that a condition guards may not end without it.
      if (this.recursive.has(caller)) summary.behaviour |= CAN_FAIL;
      for (const callee of summary.references) callers.get(callee)?.push([caller, summary]);
      pending.push([caller, summary]);
    }
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const [callee, { behaviour }] = next;
      callee.behaviour = behaviour;
      for (const [caller, summary] of callers.get(callee) ?? []) {
        if ((summary.behaviour | behaviour) === summary.behaviour) continue;
        summary.behaviour |= behaviour;
        pending.push([caller, summary]);
      }
    }
  }

  /** A depth-first search with its own stack, since a chain of calls may be very long. */
  private explore(): void {
    const open = new Set<Declaration>();
    const path: { declaration?: Declaration; rest: Iterator<Declaration, undefined> }[] = [
      { rest: this.main.references.values() },
    ];
    while (path.length > 0) {
      const { declaration, rest } = path[path.length - 1];
      const next = rest.next().value;
      if (next !== undefined && declaration !== undefined) this.called.add(next);
      if (next === undefined) {
        path.pop();
        if (declaration !== undefined && open.delete(declaration)) this.declarations.push(declaration);
      } else if (open.has(next)) {
        this.recursive.add(next);
      } else if (!this.summaries.has(next)) {
        const summary = this.summarize(bodyOf(next));
        this.summaries.set(next, summary);
        open.add(next);
        path.push({ declaration: next, rest: summary.references.values() });
      }
    }
  }

  private summarize(body: Expression | undefined): Summary {
    const summary: Summary = { references: new Set(), behaviour: 0 };
    if (body === undefined) return summary;
    forEachDescendant(body, (expression) => {
      if (expression.kind === "UserCall") {
        summary.references.add(expression.callee);
        this.callCounts.set(expression.callee, this.countCalls(expression.callee) + 1);
      } else if (expression.kind === "Global") {
        summary.references.add(expression.global);
      } else {
        summary.behaviour |= ownBehaviour(expression);
      }
    });
    return summary;
  }
}
