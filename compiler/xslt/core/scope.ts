import { checked } from "../../analyze/bind/bindings.js";
import { Locals } from "../../analyze/bind/locals.js";
import type { FocusScope, HostScope } from "../../analyze/bind/scope.js";
import { emptySequence, failure, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { Focus, GlobalVariable } from "../../expression/module.js";
import type { Span } from "../../source/span.js";
import { modeNamed } from "../declarations/mode.js";
import { absentValues, HIDDEN_TYPES, type HiddenValues } from "./hidden.js";
import type { Package } from "./package.js";

/** How the body of an `xsl:iterate` ends. */
export interface Iteration {
  /** The new values are by `Q{uri}local`. A parameter without one keeps its own. */
  next(values: ReadonlyMap<string, Expression>, span: Span): Expression;
  stop(span: Span): Expression;
  readonly currentValue: (key: string, span: Span) => Expression;
}

/** All that an instruction's meaning depends on, besides its place in the stylesheet. */
export interface InstructionScope {
  readonly owner: Package;
  readonly locals: Locals;
  /** Raises XPDY0002 where `hidden` gives the empty sequence. */
  readonly focus: FocusScope;
  readonly hidden: HiddenValues;
  /** The global variable whose value this is. */
  readonly initializing?: GlobalVariable;
  /** Set for an instruction in tail position of an `xsl:iterate`. */
  readonly iteration?: Iteration;
  readonly isPattern?: boolean;
  /** The variables of a host language that are neither local nor visible everywhere. */
  readonly findVariable?: HostScope["findVariable"];
}

const noFocus: FocusScope = (_, span) => failure("XPDY0002", "there is no context item here", span);

/** Where there is no caller and no focus, as in a function. */
export function detachedScope(owner: Package): InstructionScope {
  return { owner, locals: new Locals(), focus: noFocus, hidden: absentValues(modeNamed(owner, undefined).number) };
}

/** Where the focus is that of the hidden values, and so may be absent. */
export function scopeWith(owner: Package, hidden: HiddenValues): InstructionScope {
  const focus: FocusScope = (part, span) =>
    checked(hidden[part](span), { ...HIDDEN_TYPES[part], occurrence: "" }, "the context item", "XPDY0002");
  return { owner, locals: new Locals(), focus, hidden };
}

export function withHidden(scope: InstructionScope, values: Partial<HiddenValues>): InstructionScope {
  return { ...scope, hidden: { ...scope.hidden, ...values } };
}

export function focusValues(focus: FocusScope): Pick<HiddenValues, keyof Focus> {
  return {
    item: (span) => focus("item", span),
    position: (span) => focus("position", span),
    size: (span) => focus("size", span),
  };
}

export function focusOn(variables: Focus): FocusScope {
  return (part, span) => reference(variables[part], span);
}

/** An instruction that changes the focus also ends the current template rule. */
export function withNewFocus(scope: InstructionScope, focus: Focus | FocusScope): InstructionScope {
  const parts = typeof focus === "function" ? focus : focusOn(focus);
  return { ...withHidden(scope, { ...focusValues(parts), rule: emptySequence }), focus: parts };
}

/** For the content of a variable, a parameter or a key, which is not part of any result. */
export function inTemporaryOutput(scope: InstructionScope): InstructionScope {
  return withHidden(scope, { output: emptySequence });
}
