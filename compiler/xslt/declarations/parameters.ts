import { expandedName, type QName } from "../../../runtime/atomic/qname.js";
import { emptySequence, isEmptyLiteral, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { arrayOf, runtimeFunction } from "../core/forms.js";
import type { InstructionScope } from "../core/scope.js";
import { declaredName, flagOf, nameIn } from "../read/attributes.js";
import { childrenNamed, type XslElement } from "../read/element.js";
import { forbidFlag, variableValue } from "./variable-values.js";

// Where the template that takes them is not known, parameters travel as a list: an array of names and values in turn.

const LIST = "$list as array(*)?, $name as xs:string";
const listHas = runtimeFunction(`has-parameter(${LIST}) as xs:boolean`, "hasParameter", { neverFails: true });
const listValue = runtimeFunction(`parameter(${LIST}) as item()*`, "parameterValue", { neverFails: true });
const extendedList = runtimeFunction(
  "with-parameters($list as array(*)?, $added as array(*)) as array(*)",
  "withParameters",
  { neverFails: true },
);

/** A value that may have been supplied. Both are variables or constants, or cheap. */
export interface Supplied {
  readonly isPresent: Expression;
  readonly value: Expression;
}

export interface PassedParameter {
  readonly element: XslElement;
  readonly name: QName;
  readonly isTunnel: boolean;
  readonly value: Expression;
}

/** As the run options spell a name. */
export function optionKey(name: QName): string {
  return name.namespace === "" ? name.local : expandedName(name);
}

export function suppliedIn(list: (span: Span) => Expression, name: QName, span: Span): Supplied {
  const args = (): Expression[] => [list(span), literal(optionKey(name), span)];
  return { isPresent: listHas(args(), span), value: listValue(args(), span) };
}

export function parameterList(passed: readonly PassedParameter[], span: Span): Expression {
  const members = passed.flatMap(({ name, value }) => [literal(optionKey(name), span), value]);
  return members.length === 0 ? emptySequence(span) : arrayOf(members, span);
}

export function withAdded(list: Expression, added: Expression): Expression {
  return isEmptyLiteral(list) ? added : extendedList([list, added], added.span);
}

/** The `xsl:param` children, whose names must differ. */
export function declaredParameters(parent: XslElement): XslElement[] {
  const parameters = childrenNamed(parent, "param");
  for (const parameter of parameters) forbidFlag(parameter, "static");
  requireDistinct(parameters, declaredName, "XTSE0580");
  return parameters;
}

/** The `xsl:with-param` children. */
export function passedParameters(parent: XslElement, scope: InstructionScope): PassedParameter[] {
  const elements = childrenNamed(parent, "with-param");
  requireDistinct(elements, nameIn, "XTSE0670");
  return elements.map((element) => ({
    element,
    name: nameIn(element),
    isTunnel: flagOf(element, "tunnel") ?? false,
    value: variableValue(element, scope),
  }));
}

function requireDistinct(elements: readonly XslElement[], nameOf: (element: XslElement) => QName, code: string): void {
  const seen = new Set<string>();
  for (const element of elements) {
    const name = nameOf(element);
    if (seen.has(expandedName(name))) throw staticError(code, `the parameter $${name} is given twice`, element.span);
    seen.add(expandedName(name));
  }
}
