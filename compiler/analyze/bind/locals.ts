import { expandedName, type QName } from "../../../runtime/atomic/qname.js";
import { newVariable, reference } from "../../expression/build.js";
import type { CarriedValue } from "../../expression/clause.js";
import type { Variable } from "../../expression/module.js";
import type { Span } from "../../source/span.js";

/** What each `group by` and `order by` of one FLWOR expression carries over, for the clauses bound so far. */
export type Barriers = CarriedValue[][];

/** A local variable's name. Behind a `group by` or an `order by`, it stands for a new `Variable`. */
export class Local {
  isUsed = false;
  variable: Variable;
  private barriersPassed: number;

  constructor(
    readonly name: QName,
    readonly barriers: Barriers,
  ) {
    this.variable = newVariable(name.local);
    this.barriersPassed = barriers.length;
  }

  /** A value is carried over a barrier only once a use behind it asks for it. */
  use(span: Span): Variable {
    this.isUsed = true;
    while (this.barriersPassed < this.barriers.length) {
      const value = reference(this.variable, span);
      this.variable = newVariable(this.name.local);
      this.barriers[this.barriersPassed++].push({ variable: this.variable, value });
    }
    return this.variable;
  }
}

/** The local variables in scope. */
export class Locals {
  private readonly visible = new Map<string, Local>();
  private readonly declared: { readonly key: string; readonly shadowed: Local | undefined }[] = [];

  /** In scope until the enclosing `within` ends. */
  declare(name: QName, barriers: Barriers = []): Local {
    const key = expandedName(name);
    const local = new Local(name, barriers);
    this.declared.push({ key, shadowed: this.visible.get(key) });
    this.visible.set(key, local);
    return local;
  }

  find(name: QName): Local | undefined {
    return this.visible.get(expandedName(name));
  }

  names(): QName[] {
    return [...this.visible.values()].map(({ name }) => name);
  }

  within<T>(bindBlock: () => T): T {
    const outerCount = this.declared.length;
    const result = bindBlock();
    for (const { key, shadowed } of this.declared.splice(outerCount).reverse()) {
      if (shadowed === undefined) this.visible.delete(key);
      else this.visible.set(key, shadowed);
    }
    return result;
  }
}
