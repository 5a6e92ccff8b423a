import { expandedName } from "../../../runtime/atomic/qname.js";
import { ANY_SEQUENCE } from "../../../runtime/types/sequence-type.js";
import { failure } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { GlobalVariable } from "../../expression/module.js";
import { type Package, prevailing } from "../core/package.js";
import type { InstructionScope } from "../core/scope.js";
import { declaredType } from "../core/xpath.js";
import { declaredName, flagOf } from "../read/attributes.js";
import type { XslElement } from "../read/element.js";
import { globalScope } from "./global-context.js";
import { forbidFlag, isMandatory, missingValueCode, variableValue } from "./variable-values.js";

export function declareGlobals(owner: Package): void {
  const declarations = [...owner.declarationsOf("variable"), ...owner.declarationsOf("param")];
  const winners = prevailing(declarations, (element) => expandedName(declaredName(element)), "XTSE0630");
  for (const [key, { element }] of winners) owner.module.globals.set(key, declareGlobal(element, owner));
}

export function declareGlobal(element: XslElement, owner: Package): GlobalVariable {
  forbidFlag(element, "tunnel");
  const name = declaredName(element);
  const type = declaredType(element, owner);
  const global: GlobalVariable = {
    name,
    declaredType: type,
    isExternal: element.xslName === "param" && !flagOf(element, "static"),
    circularityCode: "XTDE0640",
    value: undefined,
    type: type ?? ANY_SEQUENCE,
    span: element.span,
  };
  owner.stylesheet.program.globals.push(global);
  owner.stylesheet.defer(() => {
    global.value = globalValue(element, { ...globalScope(owner), initializing: global });
  });
  return global;
}

function globalValue(element: XslElement, scope: InstructionScope): Expression {
  const { owner } = scope;
  const { span } = element;
  const name = declaredName(element);
  const known = flagOf(element, "static") ? owner.source.staticVariables.expressionFor(name, scope, span) : undefined;
  if (known !== undefined) return known;
  if (element.xslName !== "param" || !isMandatory(element, owner)) return variableValue(element, scope);
  return failure(missingValueCode(element), `no value was supplied for the parameter $${name}`, span);
}
