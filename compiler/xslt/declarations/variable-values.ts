import { allowsEmpty } from "../../../runtime/types/sequence-type.js";
import { build, emptySequence, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { staticError } from "../../source/static-error.js";
import { convertedTo } from "../core/forms.js";
import type { Package } from "../core/package.js";
import { type InstructionScope, inTemporaryOutput } from "../core/scope.js";
import { declaredType, optionalExpression, settingsOf } from "../core/xpath.js";
import { bindSequence } from "../instructions/sequence-constructor.js";
import { attributeText, flagOf } from "../read/attributes.js";
import { childrenExcept, type XslElement } from "../read/element.js";

/** The value of an `xsl:variable` or `xsl:with-param`, or the default of an `xsl:param` (XSLT 3.0 §9.3). */
export function variableValue(element: XslElement, scope: InstructionScope): Expression {
  const code = element.xslName === "variable" || element.xslName === "with-param" ? "XTTE0570" : "XTTE0600";
  const role = `the value of $${attributeText(element, "name")}`;
  return convertedTo(suppliedValue(element, scope), declaredType(element, scope.owner), role, code);
}

function suppliedValue(element: XslElement, scope: InstructionScope): Expression {
  const { children, span } = element;
  const selected = optionalExpression(element, "select", scope);
  if (selected !== undefined && childrenExcept(element, "fallback").length > 0) {
    throw staticError("XTSE0620", `${element.name} cannot have both select and content`, span);
  }
  if (selected !== undefined) return selected;
  const isTyped = element.attributes.has("as");
  if (children.length === 0) return isTyped ? emptySequence(span) : literal("", span);
  const content = bindSequence(children, element, inTemporaryOutput(scope));
  if (isTyped) return content;
  return build({ kind: "DocumentConstructor", content, site: settingsOf(element, scope.owner).constructorSite }, span);
}

export function hasDefault(parameter: XslElement): boolean {
  return parameter.attributes.has("select") || parameter.children.length > 0;
}

/** Whether a parameter is required, or its type does not allow the empty sequence that would be its default. */
export function isMandatory(parameter: XslElement, owner: Package): boolean {
  if (!flagOf(parameter, "required")) {
    return !hasDefault(parameter) && !allowsEmpty(declaredType(parameter, owner)?.occurrence ?? "*");
  }
  if (hasDefault(parameter)) throw staticError("XTSE0010", "a required parameter has no default", parameter.span);
  return true;
}

/** The error for a mandatory parameter of the stylesheet that has no value. */
export function missingValueCode(parameter: XslElement): string {
  return flagOf(parameter, "required") ? "XTDE0050" : "XTDE0700";
}

/** For attributes that the grammar allows on an element, but not in this place. */
export function forbidAttributes(element: XslElement, names: readonly string[], code = "XTSE0090"): void {
  for (const name of names) {
    const span = element.attributes.get(name)?.span;
    if (span !== undefined) throw staticError(code, `${element.name} cannot have the attribute ${name} here`, span);
  }
}

/** For an attribute that may only be "no" in this place. */
export function forbidFlag(element: XslElement, name: string): void {
  if (flagOf(element, name)) forbidAttributes(element, [name], "XTSE0020");
}
