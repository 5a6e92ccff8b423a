import type { Expression } from "../../expression/expression.js";
import type { GlobalVariable, Module, UserFunction } from "../../expression/module.js";
import {
  ANY_BEHAVIOUR,
  type Behaviour,
  CAN_FAIL,
  ownBehaviour,
  recordBehaviour,
} from "../../expression/properties/behaviour.js";
import { children } from "../../expression/traverse.js";

export type Declaration = UserFunction | GlobalVariable;

export function isFunction(declaration: Declaration): declaration is UserFunction {
  return "parameters" in declaration;
}

export function bodyOf(declaration: Declaration): Expression | undefined {
  return isFunction(declaration) ? declaration.body : declaration.value;
}

/** What one body does itself, and what it refers to. */
interface Summary {
  readonly references: Set<Declaration>;
  behaviour: Behaviour;
  hasTry: boolean;
}

/** The declarations that a module's entry points can reach. */
export class CallGraph {
  /** Each comes after those that it refers to, but for the `recursive` ones. */
  readonly declarations: Declaration[] = [];
  /** Every cycle of references passes through one of these. */
  readonly recursive = new Set<Declaration>();
  private readonly summaries = new Map<Declaration, Summary>();
  private readonly main: Summary;

  constructor(module: Module) {
    this.main = summarize(module.body);
    for (const declaration of module.functions) if (declaration.isExported) this.main.references.add(declaration);
    this.explore();
  }

  reaches(declaration: Declaration): boolean {
    return this.summaries.has(declaration);
  }

  hasTry(): boolean {
    return this.main.hasTry || [...this.summaries.values()].some((summary) => summary.hasTry);
  }

  /** Gives each function its own behaviour and that of all that it calls. */
  recordBehaviours(): void {
    const callers = new Map(this.declarations.map((declaration): [Declaration, Summary[]] => [declaration, []]));
    const owners = new Map<Summary, Declaration>();
    for (const [declaration, summary] of this.summaries) {
      owners.set(summary, declaration);
      if (this.recursive.has(declaration)) summary.behaviour |= CAN_FAIL;
      for (const callee of summary.references) if (isFunction(callee)) callers.get(callee)?.push(summary);
    }
    const pending = [...this.summaries.values()];
    for (let summary = pending.pop(); summary !== undefined; summary = pending.pop()) {
      const callee = owners.get(summary);
      if (callee === undefined || !isFunction(callee)) continue;
      if (callee.body === undefined) summary.behaviour = ANY_BEHAVIOUR;
      recordBehaviour(callee, summary.behaviour);
      for (const caller of callers.get(callee) ?? []) {
        if ((caller.behaviour | summary.behaviour) === caller.behaviour) continue;
        caller.behaviour |= summary.behaviour;
        pending.push(caller);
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
      if (next === undefined) {
        path.pop();
        if (declaration !== undefined && open.delete(declaration)) this.declarations.push(declaration);
      } else if (open.has(next)) {
        this.recursive.add(next);
      } else if (!this.summaries.has(next)) {
        const summary = summarize(bodyOf(next));
        this.summaries.set(next, summary);
        open.add(next);
        path.push({ declaration: next, rest: summary.references.values() });
      }
    }
  }
}

function summarize(body: Expression | undefined): Summary {
  const summary: Summary = { references: new Set(), behaviour: 0, hasTry: false };
  const pending = body === undefined ? [] : [body];
  for (let expression = pending.pop(); expression !== undefined; expression = pending.pop()) {
    if (expression.kind === "UserCall") summary.references.add(expression.callee);
    else if (expression.kind === "Global") summary.references.add(expression.global);
    else summary.behaviour |= ownBehaviour(expression);
    summary.hasTry ||= expression.kind === "TryCatch";
    for (const operand of children(expression)) pending.push(operand);
  }
  return summary;
}
