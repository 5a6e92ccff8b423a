import { build, letClause, narrowed, newVariable, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { GlobalVariable, Variable } from "../../expression/module.js";
import { ifThenElse, liftedGlobal } from "../forms.js";
import { callOwn } from "../own-functions.js";
import type { Body } from "./find-joins.js";
import type { Scope, Scopes } from "./scopes.js";

/** Binds the memories of one body, each as far out as the value that it keeps allows. */
export class Memories {
  /** The scope of the body's parameters. */
  readonly top: Scope;

  constructor(
    private readonly scopes: Scopes,
    private readonly body: Body,
    private readonly globals: GlobalVariable[],
  ) {
    this.top = scopes.enter(scopes.outermost, body.parameters, body.repeats);
  }

  /** The value, kept for the node in `key`; `undefined` if anything but `key` changes as often as `varying` does. */
  remembered(value: Expression, key: Variable, varying: Variable): Expression | undefined {
    const { scopes } = this;
    const { span } = value;
    const home = scopes.homeOf(value, key);
    if (home.loops >= scopes.homeOf(reference(varying, span)).loops) return undefined;
    const memory = this.memoryIn(home, callOwn("memory", [], span));
    const node = reference(key, span);
    const known = callOwn("recall", [memory], span);
    const computed = callOwn("remember", [memory, node, value], span);
    return narrowed(ifThenElse(callOwn("remembers", [memory, node], span), known, computed, span), value.type);
  }

  private memoryIn(home: Scope, created: Expression): Expression {
    const { span } = created;
    const isOutermost = home === this.scopes.outermost;
    if (isOutermost && this.body.repeats)
      return build({ kind: "Global", global: liftedGlobal(created, this.globals) }, span);
    const variable = newVariable("memory", created.type);
    (isOutermost ? this.top : home).lets.push(letClause(variable, created, true));
    return reference(variable, span);
  }
}
