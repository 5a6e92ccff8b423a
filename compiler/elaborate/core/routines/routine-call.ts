import type { Expression } from "../../../expression/expression.js";
import type { Variable } from "../../../expression/module.js";
import { propertiesOf } from "../../../expression/properties/properties.js";
import { call, type Js, type Name, returning, UNDEFINED } from "../../js/builders.js";
import { CONTEXT, Code, OUT, type Passed } from "../code.js";
import {
  boxed,
  type Held,
  hasTree,
  item,
  type Many,
  orElse,
  type Single,
  sequenceOf,
  treeOf,
  withParts,
} from "../value.js";

/**
 * An expression that is elaborated into a function of its own, which all others of its shape may share. That keeps a
 * generated query small, so that the engine optimizes it soon and it stays in the processor's cache.
 */
export class RoutineCall {
  /** The function's code. */
  readonly inner: Code;
  /** By the caller's values. */
  private readonly parameters = new Map<Js, Name>();

  /** `undefined` if the expression is neither repeated enough nor a large branch, or reads a variable that cannot be passed. */
  static for(code: Code, expression: Expression): RoutineCall | undefined {
    const { repeats } = code.unit;
    const copies = repeats.copiesOf(expression, code.copies) || (repeats.isLargeBranch(expression) ? code.copies : 0);
    if (copies === 0 || expression === code.routineBody) return undefined;
    const bindings: [Variable, () => Passed][] = [];
    for (const variable of propertiesOf(expression).freeVariables) {
      const pass = code.bindings.get(variable)?.pass;
      if (pass === undefined) return undefined;
      bindings.push([variable, pass]);
    }
    const routine = new RoutineCall(code, expression, copies);
    for (const [variable, pass] of bindings) routine.bind(variable, pass());
    return routine;
  }

  private constructor(
    private readonly outer: Code,
    private readonly expression: Expression,
    copies: number,
  ) {
    this.inner = new Code(outer.unit, expression.span, expression, copies);
  }

  /** Ends the function with a value, and calls it. */
  giveSingle(result: Single, hint: string): Single {
    const { count, value } = result;
    if (!hasTree(value)) return { count, value: { form: value.form, code: this.give(value.code, hint) } };
    const tree = this.outerTree(value.tree);
    if (tree !== undefined) return { count, value: { form: value.form, tree, code: this.give(value.code, hint) } };
    const box = orElse(this.inner, result, (node) => boxed(this.inner, node));
    return { count, value: item(this.give(box, hint)) };
  }

  giveMany(result: Many, hint: string): Many {
    const tree = result.tree && this.outerTree(result.tree);
    if (tree === undefined && result.tree !== undefined) {
      return { count: "many", code: this.give(sequenceOf(this.inner, result), hint), isArray: false };
    }
    return { ...result, tree, code: this.give(result.code, hint) };
  }

  /** Calls a function that has written to `OUT`. */
  write(out: Js): void {
    this.outer.run(this.finish("write", [OUT], [out]));
  }

  private give(value: Js, hint: string): Js {
    this.inner.emit(returning(this.inner.lastUse(value)));
    return this.outer.constant(hint, this.finish("compute", [], []));
  }

  private finish(hint: string, leading: readonly Name[], leadingValues: readonly Js[]): Js {
    const { inner, expression } = this;
    if (inner.inputTreeName !== undefined) this.parameters.set(this.outer.inputTree, inner.inputTreeName);
    const parameters = [CONTEXT, ...leading, ...this.parameters.values(), inner.name("site")];
    const names = {
      localNumber: (name: object) => inner.numberOf(name),
      isConstant: (name: object) => inner.unit.isConstant(name),
    };
    const { name, site } = inner.unit.routines.add({
      hint,
      span: expression.span,
      parameters,
      body: inner.statements,
      names,
    });
    return call(name, [CONTEXT, ...leadingValues, ...this.parameters.keys(), site]);
  }

  private bind(variable: Variable, { held, getter }: Passed): void {
    const { inner } = this;
    const outerTree = treeOf(held);
    const tree =
      outerTree && (outerTree === this.outer.inputTreeName ? inner.inputTree : this.parameter("tree", outerTree));
    if (getter === undefined) {
      const value = held.count === "many" ? held.code : held.value.code;
      const passed = withParts(held, value === UNDEFINED ? value : this.parameter(variable.name, value), tree);
      inner.bindHeld(variable, passed);
      return;
    }
    const own = this.parameter(`get-${variable.name}`, getter);
    inner.bindings.set(variable, {
      use: (): Held => withParts(held, inner.constant(variable.name, call(own, [])), tree),
      pass: () => ({ held: withParts(held, UNDEFINED, tree), getter: own }),
    });
  }

  private parameter(hint: string, value: Js): Name {
    const name = this.parameters.get(value) ?? this.inner.name(hint);
    this.parameters.set(value, name);
    return name;
  }

  private outerTree(tree: Js): Js | undefined {
    if (tree === this.inner.inputTreeName) return this.outer.inputTree;
    return [...this.parameters].find(([, name]) => name === tree)?.[0];
  }
}
