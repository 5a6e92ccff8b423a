import { QName } from "../../../runtime/atomic/qname.js";
import { ANY_SEQUENCE, type SequenceType } from "../../../runtime/types/sequence-type.js";
import { typeToString } from "../../../runtime/types/type-text.js";
import {
  build,
  call,
  choice,
  emptySequence,
  failure,
  letClause,
  literal,
  newVariable,
  reference,
} from "../../expression/build.js";
import type { Clause } from "../../expression/clause.js";
import type { Expression } from "../../expression/expression.js";
import { ONE_NODE } from "../../expression/lattice/index.js";
import type { Variable } from "../../expression/module.js";
import { atomicType } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { convertedTo, ONE_ITEM, withClauses } from "../core/forms.js";
import type { HiddenValues } from "../core/hidden.js";
import type { Package } from "../core/package.js";
import { Routine } from "../core/routine.js";
import { type InstructionScope, scopeWith } from "../core/scope.js";
import { declaredType } from "../core/xpath.js";
import { bindSequence } from "../instructions/sequence-constructor.js";
import { attributeText, declaredName, flagOf, nameIn } from "../read/attributes.js";
import { childrenExcept, childrenNamed, XSLT_NAMESPACE, type XslElement } from "../read/element.js";
import { type ContextItemUse, contextItemUse } from "./global-context.js";
import { declaredParameters, type Supplied, suppliedIn } from "./parameters.js";
import { hasDefault, isMandatory, variableValue } from "./variable-values.js";

export const INITIAL_TEMPLATE = new QName(XSLT_NAMESPACE, "initial-template", "xsl");

export interface TemplateParameter {
  readonly element: XslElement;
  readonly name: QName;
  readonly type: SequenceType | undefined;
  readonly isTunnel: boolean;
  readonly isMandatory: boolean;
  readonly passed: Variable;
  /** Says whether a value was passed, where only the template can work out the default. */
  readonly wasPassed: Variable | undefined;
}

/** A named template or a template rule, or both. Its ordinary parameters are those of its function. */
export class Template {
  readonly name: QName | undefined;
  readonly parameters: readonly TemplateParameter[];
  readonly contextItem: ContextItemUse;
  readonly routine: Routine;
  /** What all its calls pass, if it is only a rule. */
  knownValues: Partial<HiddenValues> = {};

  constructor(
    readonly element: XslElement,
    readonly owner: Package,
  ) {
    const { span } = element;
    this.name = templateName(element);
    this.parameters = declaredParameters(element).map((parameter) => readParameter(parameter, owner));
    this.contextItem = contextItemUse(childrenNamed(element, "context-item")[0], owner);
    if (this.name === undefined && this.contextItem.use === "absent") {
      throw staticError("XTSE0020", "a template rule always has a context item", span);
    }
    const match = attributeText(element, "match") ?? "";
    const integer = atomicType("integer");
    // Only a pattern that starts with a dot can match other items than nodes.
    const focusOfRule = { item: /^[.(]/.test(match) ? ONE_ITEM : ONE_NODE, position: integer, size: integer };
    this.routine = new Routine(owner.stylesheet, {
      name: this.name ?? new QName("", `match ${match}`),
      span,
      parameters: this.ordinary().flatMap(({ passed, wasPassed }) => [
        { variable: passed, declaredType: ANY_SEQUENCE },
        ...(wasPassed === undefined ? [] : [{ variable: wasPassed, declaredType: atomicType("boolean") }]),
      ]),
      result: declaredType(element, owner),
      resultCode: "XTTE0505",
      hiddenTypes: this.name === undefined ? focusOfRule : undefined,
    });
    owner.stylesheet.defer(() => {
      this.routine.declared.body = this.bindBody();
    });
  }

  /** The parameters that are not tunnelled. */
  ordinary(): TemplateParameter[] {
    return this.parameters.filter(({ isTunnel }) => !isTunnel);
  }

  /** `supply` gives a parameter's value: one that is certainly there, one that may be, or none. */
  call(
    supply: (parameter: TemplateParameter) => Expression | Supplied | undefined,
    from: HiddenValues,
    span: Span,
  ): Expression {
    const args = this.ordinary().flatMap((parameter) => {
      const given = supply(parameter);
      if (parameter.wasPassed === undefined) {
        if (given === undefined) return [missingValue(parameter, span)];
        return ["kind" in given ? given : choice(given.isPresent, given.value, missingValue(parameter, span))];
      }
      if (given === undefined) return [emptySequence(span), literal(false, span)];
      return "kind" in given ? [given, literal(true, span)] : [given.value, given.isPresent];
    });
    return this.routine.call(args, from, span);
  }

  private bindBody(): Expression {
    const { element, contextItem } = this;
    const { span } = element;
    const hidden = { ...this.routine.hidden, ...this.knownValues };
    const absent = { item: emptySequence, position: emptySequence, size: emptySequence };
    const scope = scopeWith(this.owner, contextItem.use === "absent" ? { ...hidden, ...absent } : hidden);
    const clauses = this.parameters.map((parameter): Clause => {
      const value = parameterValue(parameter, scope);
      return letClause(scope.locals.declare(parameter.name).variable, value);
    });
    const content = bindSequence(childrenExcept(element, "param", "context-item"), element, scope);
    return requireContextItem(contextItem, hidden, withClauses(clauses, content, span));
  }
}

function templateName(element: XslElement): QName | undefined {
  const has = (attribute: string): boolean => element.attributes.has(attribute);
  const needs = (present: readonly string[], needed: string): void => {
    if (has(needed) || !present.some(has)) return;
    throw staticError("XTSE0500", `a template with ${present.filter(has)[0]} needs ${needed}`, element.span);
  };
  if (!has("name") && !has("match")) throw staticError("XTSE0500", "a template needs match or name", element.span);
  needs(["mode", "priority"], "match");
  needs(["visibility"], "name");
  if (!has("name")) return undefined;
  return nameIn(element).equals(INITIAL_TEMPLATE) ? INITIAL_TEMPLATE : declaredName(element);
}

function readParameter(element: XslElement, owner: Package): TemplateParameter {
  const name = nameIn(element);
  const isAbstract = attributeText(element.parent ?? element, "visibility") === "abstract";
  return {
    element,
    name,
    type: declaredType(element, owner),
    isTunnel: flagOf(element, "tunnel") ?? false,
    isMandatory: isMandatory(element, owner) && !isAbstract,
    passed: newVariable(name.local),
    wasPassed: hasDefault(element) ? newVariable(`has-${name.local}`) : undefined,
  };
}

/** The value of a parameter that has no default of its own, where none is passed. */
function missingValue({ name, type, isMandatory }: TemplateParameter, span: Span): Expression {
  if (isMandatory) return failure("XTDE0700", `no value was supplied for the parameter $${name}`, span);
  return type === undefined ? literal("", span) : emptySequence(span);
}

function parameterValue(parameter: TemplateParameter, scope: InstructionScope): Expression {
  const { element, name, type, isTunnel, passed, wasPassed } = parameter;
  const { span } = element;
  const converted = (value: Expression): Expression => convertedTo(value, type, `the parameter $${name}`, "XTTE0590");
  const fallback = (): Expression => (wasPassed ? variableValue(element, scope) : missingValue(parameter, span));
  if (isTunnel) {
    const { isPresent, value } = suppliedIn(scope.hidden.tunnel, name, span);
    return choice(isPresent, converted(value), fallback());
  }
  const value = converted(reference(passed, span));
  return wasPassed === undefined ? value : choice(reference(wasPassed, span), value, fallback());
}

function requireContextItem({ use, type }: ContextItemUse, hidden: HiddenValues, body: Expression): Expression {
  if (use !== "required" && type === undefined) return body;
  const { span } = body;
  const absent = failure("XTTE3090", "the template needs a context item", span);
  const present = use === "required" ? choice(call("exists", [hidden.item(span)], span), body, absent) : body;
  if (type === undefined) return present;
  const required = { ...type, occurrence: "?" } as const;
  const fits = build({ kind: "InstanceOf", operand: hidden.item(span), required }, span);
  return choice(fits, present, failure("XTTE0590", `the context item must be ${typeToString(type)}`, span));
}
