import type { QName } from "../../../runtime/atomic/qname.js";
import { ANY_SEQUENCE, type SequenceType } from "../../../runtime/types/sequence-type.js";
import { build, newVariable, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { Parameter, UserFunction, Variable } from "../../expression/module.js";
import type { Span } from "../../source/span.js";
import { HIDDEN_TYPES, type HiddenName, type HiddenValues, hiddenValues } from "./hidden.js";
import type { Stylesheet } from "./stylesheet.js";

export interface RoutineSettings {
  readonly name: QName;
  readonly span: Span;
  readonly parameters?: readonly Parameter[];
  readonly result?: SequenceType;
  readonly resultCode?: string;
  /** It calls itself once for each item of a sequence, and so comes to an end. */
  readonly isLoop?: boolean;
  /** Where more is known of a hidden value than `HIDDEN_TYPES` says. */
  readonly hiddenTypes?: Partial<Record<HiddenName, SequenceType>>;
}

interface Call {
  readonly args: Expression[];
  readonly from: HiddenValues;
  readonly span: Span;
}

/**
 * A template, a mode or an attribute set as a function. It has a parameter for each hidden value that its body turns
 * out to need, so its calls get their last arguments only when the stylesheet's deferred work is done.
 */
export class Routine {
  readonly declared: UserFunction;
  /** For use in its body. */
  readonly hidden: HiddenValues;
  private readonly parameters: Parameter[];
  private readonly needed = new Map<HiddenName, { readonly variable: Variable; readonly index: number }>();
  private readonly added = new Map<Variable, number>();
  private readonly calls: Call[] = [];

  constructor(
    private readonly stylesheet: Stylesheet,
    private readonly settings: RoutineSettings,
  ) {
    const { name, span, result = ANY_SEQUENCE, resultCode } = settings;
    this.parameters = [...(settings.parameters ?? [])];
    this.declared = {
      name,
      parameters: this.parameters,
      declaredResult: result,
      resultCode,
      body: undefined,
      resultType: result,
      isExported: false,
      isInChain: true,
      mustEnd: !settings.isLoop,
      documentation: undefined,
      span,
    };
    this.hidden = hiddenValues((hiddenName) => (at) => reference(this.need(hiddenName), at));
    stylesheet.program.functions.push(this.declared);
  }

  /** `originals` has what to pass for each added parameter. A call from the routine's own body passes it on. */
  call(
    explicit: readonly Expression[],
    from: HiddenValues,
    span: Span,
    originals?: ReadonlyMap<Variable, Variable>,
  ): Expression {
    const call = { args: [...explicit], from, span };
    for (const [variable, index] of this.added)
      call.args[index] = reference(originals?.get(variable) ?? variable, span);
    this.calls.push(call);
    for (const [name, { index }] of [...this.needed]) call.args[index] = from[name](span);
    return build({ kind: "UserCall", callee: this.declared, args: call.args }, span);
  }

  /** For a variable of the template around it. Only calls from its own body may have been made so far. */
  addParameter(variable: Variable): void {
    const index = this.parameters.push({ variable, declaredType: ANY_SEQUENCE }) - 1;
    this.added.set(variable, index);
    for (const { args, span } of this.calls) args[index] = reference(variable, span);
  }

  private need(name: HiddenName): Variable {
    const known = this.needed.get(name);
    if (known !== undefined) return known.variable;
    const declaredType = this.settings.hiddenTypes?.[name] ?? HIDDEN_TYPES[name];
    const variable = newVariable(name, declaredType);
    const index = this.parameters.push({ variable, declaredType }) - 1;
    this.needed.set(name, { variable, index });
    const earlier = [...this.calls];
    this.stylesheet.defer(() => {
      for (const { args, from, span } of earlier) args[index] = from[name](span);
    });
    return variable;
  }
}
