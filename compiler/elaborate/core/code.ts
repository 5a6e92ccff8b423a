import { NONE } from "../../../runtime/tree/tree.js";
import type { SequenceType } from "../../../runtime/types/sequence-type.js";
import { isSubtype } from "../../../runtime/types/subtype.js";
import type { Expression } from "../../expression/expression.js";
import type { Variable } from "../../expression/module.js";
import type { HelperName } from "../../library/declare.js";
import type { Span } from "../../source/span.js";
import {
  assignment,
  block,
  call,
  declaration,
  FALSE,
  identifier,
  ifStatement,
  isTrivial,
  type Js,
  literal,
  logical,
  member,
  type Name,
  not,
  type Statement,
  statement,
} from "../js/builders.js";
import { Names } from "../js/names.js";
import type { GroupReference } from "../kinds/flwor/group-totals.js";
import type { Unit } from "./unit.js";
import type { Held } from "./value.js";

export const CONTEXT = identifier("context");
export const OUT = identifier("out");
const AT = identifier("at");
export const LOCATE = identifier("locate");

/** A variable's value as another function can have it. A lazy one's comes from a call to `getter`. */
export interface Passed {
  readonly held: Held;
  readonly getter?: Js;
}

export interface Binding {
  /** Emits what a use of the variable needs, and says where its value is. */
  use(): Held;
  readonly pass: (() => Passed) | undefined;
  /** Set in place of a value, for a grouped variable of which only totals are kept. */
  readonly reference?: GroupReference;
}

/**
 * The function being generated. Whatever can fail or has an effect is emitted as a statement, in order; so the
 * JavaScript expressions that elaboration passes around are pure, and may be used late, twice or never.
 */
export class Code {
  /** The block being filled. */
  statements: Statement[] = [];
  /** The expression being elaborated. */
  span: Span;
  readonly bindings = new Map<Variable, Binding>();

  /** Set once `inputTree` has been asked for. */
  inputTreeName: Name | undefined;

  private readonly names: Names;
  private readonly serials = new Map<object, number>();
  private readonly openBlocks = new Set<Statement[]>([this.statements]);
  private readonly remembered = new Map<unknown, { readonly name: Name; readonly block: Statement[] }>();
  private readonly passed = new Map<Binding, { readonly required: SequenceType; readonly block: Statement[] }>();
  private lastMark: Statement | undefined;

  constructor(
    readonly unit: Unit,
    span: Span,
    /** If this is a routine: its expression, and how many others it is likely to stand for. */
    readonly routineBody: Expression | undefined = undefined,
    readonly copies = 1,
  ) {
    this.names = new Names(unit.names);
    this.span = span;
  }

  get none(): Js {
    return this.unit.hoist("none", "NONE", () => literal(NONE));
  }

  /** The tree of the caller's input, which every path from the root shares. */
  get inputTree(): Name {
    if (this.inputTreeName === undefined) {
      this.inputTreeName = this.names.fresh("tree");
      this.serials.set(this.inputTreeName, -1);
    }
    return this.inputTreeName;
  }

  bindHeld(variable: Variable, held: Held): void {
    this.bindings.set(variable, { use: () => held, pass: () => ({ held }) });
  }

  finish(): Statement[] {
    if (this.inputTreeName === undefined) return this.statements;
    return [declaration("const", this.inputTreeName, this.call("inputTree", CONTEXT)), ...this.statements];
  }

  name(hint: string): Name {
    const name = this.names.fresh(hint);
    this.serials.set(name, this.serials.size);
    return name;
  }

  /** Tells this function's own names apart, by the order in which they were made. */
  numberOf(name: object): number | undefined {
    return this.serials.get(name);
  }

  /** A test for the variables that exist by now, which code emitted from here on may therefore share. */
  declaredSoFar(): (expression: Js) => boolean {
    const limit = this.serials.size;
    return (expression) => (this.serials.get(expression) ?? limit) < limit;
  }

  call(helper: HelperName, ...args: Js[]): Js {
    return this.unit.call(helper, ...args);
  }

  emit<T extends Statement>(emitted: T): T {
    this.statements.push(emitted);
    this.unit.printer.origins.set(emitted, this.span);
    return emitted;
  }

  run(expression: Js): void {
    this.emit(statement(expression));
  }

  /** `value` for its only use. If the last statement declares it, that goes, which saves a place in the frame. */
  lastUse(value: Js): Js {
    const last = this.statements.at(-1);
    if (last?.type !== "VariableDeclaration" || last.kind !== "const") return value;
    const [{ id, init }] = last.declarations;
    if (id !== value || !init) return value;
    this.statements.pop();
    return init;
  }

  assign(target: Name, value: Js): void {
    this.run(assignment(target, value));
  }

  constant(hint: string, value: Js): Name {
    const name = this.name(hint);
    this.emit(declaration("const", name, value));
    return name;
  }

  variable(hint: string, value?: Js): Name {
    const name = this.name(hint);
    this.emit(declaration("let", name, value));
    return name;
  }

  /** The value, in a form that costs nothing to use again. */
  stable(hint: string, value: Js): Js {
    return isTrivial(value) ? value : this.constant(hint, value);
  }

  /** The constant that `compute` declares, or the one with the same key that is still in scope. */
  once(key: unknown, compute: () => Name): Name {
    const known = this.remembered.get(key);
    if (known !== undefined && this.openBlocks.has(known.block)) return known.name;
    const name = compute();
    this.remembered.set(key, { name, block: this.statements });
    return name;
  }

  /** Records that the code from here to the end of the block runs only if the variable's value has this type. */
  notePassed(variable: Variable, required: SequenceType): void {
    const binding = this.bindings.get(variable);
    if (binding !== undefined) this.passed.set(binding, { required, block: this.statements });
  }

  hasPassed(variable: Variable, required: SequenceType): boolean {
    const binding = this.bindings.get(variable);
    const known = binding && this.passed.get(binding);
    return known !== undefined && this.openBlocks.has(known.block) && isSubtype(known.required, required);
  }

  /** Records the place of the step that follows, which may fail. */
  mark(span: Span): void {
    this.span = span;
    // A place that no step follows is of no use.
    if (this.lastMark !== undefined && this.statements.at(-1) === this.lastMark) this.statements.pop();
    this.lastMark = this.emit(statement(assignment(AT, literal(this.unit.place(span)))));
  }

  /** Something that may fail, with its place, for one arm of a conditional expression. */
  placed(span: Span, value: Js): Js {
    return { type: "SequenceExpression", expressions: [assignment(AT, literal(this.unit.place(span))), value] };
  }

  /** Adds to an array that is being filled. The engine specialises a `push` that stands here, but not a shared one. */
  appending(list: Js, value: Js): Js {
    return this.call("checkSequenceLength", call(member(list, "push"), [value]));
  }

  /** Evaluates, here and now, something that may fail. */
  attempt(span: Span, hint: string, value: Js): Name {
    this.mark(span);
    return this.constant(hint, value);
  }

  /** The statements that `fill` emits, as a block of their own. */
  nested(fill: () => void): Statement[] {
    return this.nestedWith(fill)[0];
  }

  nestedWith<T>(fill: () => T): [Statement[], T] {
    const { statements, span } = this;
    const inner: Statement[] = [];
    this.statements = inner;
    this.openBlocks.add(inner);
    const result = fill();
    this.openBlocks.delete(inner);
    this.statements = statements;
    this.span = span;
    return [inner, result];
  }

  when(test: Js, consequent: () => void, alternate?: () => void): void {
    if (test.type === "Literal") (test.value ? consequent : alternate)?.();
    else this.emitIf(test, this.nested(consequent), alternate && this.nested(alternate));
  }

  private emitIf(test: Js, consequent: Statement[], alternate: Statement[] | undefined): void {
    const isOnlyAlternate = consequent.length === 0 && alternate !== undefined;
    this.emit(isOnlyAlternate ? ifStatement(not(test), alternate) : ifStatement(test, consequent, alternate));
  }

  /** `left && right` or `left || right`, where `right` may need statements that must not run otherwise. */
  shortCircuit(left: Js, operator: "&&" | "||", right: () => Js): Js {
    if (left.type === "Literal") return left.value === (operator === "&&") ? right() : left;
    const [statements, value] = this.nestedWith(right);
    if (statements.length === 0) return logical(left, operator, value);
    const holds = this.variable("holds", operator === "&&" ? FALSE : left);
    statements.push(statement(assignment(holds, value)));
    const test = operator === "&&" ? left : not(holds);
    this.emit(ifStatement(test, statements));
    return holds;
  }

  /** Code that may be left early: `exit` emits the jump to its end. */
  escapable(hint: string, fill: (exit: () => void) => void): void {
    let label: Name | undefined;
    const statements = this.nested(() =>
      fill(() => {
        label ??= this.name(hint);
        this.emit({ type: "BreakStatement", label });
      }),
    );
    const body = statements.length === 1 && statements[0].type === "ForStatement" ? statements[0] : block(statements);
    if (label !== undefined) this.emit({ type: "LabeledStatement", label, body });
    else if (statements.length > 0) this.emit(body);
  }
}
