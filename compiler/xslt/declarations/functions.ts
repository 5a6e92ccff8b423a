import { ANY_SEQUENCE } from "../../../runtime/types/sequence-type.js";
import { functionKey } from "../../analyze/bind/static-context.js";
import { build, literal, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { UserFunction } from "../../expression/module.js";
import { staticError } from "../../source/static-error.js";
import { arrayOf, runtimeFunction } from "../core/forms.js";
import { type Package, prevailing } from "../core/package.js";
import { detachedScope } from "../core/scope.js";
import { declaredType } from "../core/xpath.js";
import { bindSequence } from "../instructions/sequence-constructor.js";
import { attributeText, BOOLEAN_WORDS, declaredName, flagOf, nameIn, TRUE_WORDS } from "../read/attributes.js";
import { childrenExcept, childrenNamed, type XslElement } from "../read/element.js";
import { declaredParameters } from "./parameters.js";
import { forbidAttributes, forbidFlag, hasDefault } from "./variable-values.js";

const rememberedCall = runtimeFunction(
  "remembered($id as xs:integer, $arguments as array(*), $compute as function(*)) as item()*",
  "rememberedCall",
  { needs: ["context"], hasEffects: true },
);

export function keyOfFunction(element: XslElement): string {
  return functionKey(nameIn(element), childrenNamed(element, "param").length);
}

export function declareFunctions(owner: Package): void {
  for (const [key, { element }] of prevailing(owner.declarationsOf("function"), keyOfFunction, "XTSE0770")) {
    owner.module.functions.set(key, declareFunction(element, owner));
  }
}

export function declareFunction(element: XslElement, owner: Package): UserFunction {
  const { span } = element;
  const name = declaredName(element);
  if (name.namespace === "") throw staticError("XTSE0740", "a function's name needs a namespace prefix", span);
  const scope = detachedScope(owner);
  const parameters = declaredParameters(element).map((parameter) => {
    checkParameter(parameter);
    const { variable } = scope.locals.declare(nameIn(parameter));
    return { variable, declaredType: declaredType(parameter, owner) ?? ANY_SEQUENCE };
  });
  checkAttributes(element, parameters.length);
  const declaredResult = declaredType(element, owner) ?? ANY_SEQUENCE;
  const declared: UserFunction = {
    name,
    parameters,
    declaredResult,
    resultCode: "XTTE0780",
    body: undefined,
    resultType: declaredResult,
    isExported: false,
    isInChain: true,
    mustEnd: true,
    documentation: undefined,
    span,
  };
  const id = owner.stylesheet.program.functions.push(declared);
  const newEachTime = attributeText(element, "new-each-time") ?? "";
  owner.stylesheet.defer(() => {
    const body = bindSequence(childrenExcept(element, "param"), element, scope);
    const isDeterministic = BOOLEAN_WORDS.includes(newEachTime) && !TRUE_WORDS.includes(newEachTime);
    declared.body = flagOf(element, "cache") || isDeterministic ? remembered(declared, id, body) : body;
  });
  return declared;
}

/** The body, evaluated once a run for each list of arguments. */
function remembered({ parameters }: UserFunction, id: number, body: Expression): Expression {
  const { span } = body;
  const args = arrayOf(
    parameters.map(({ variable }) => reference(variable, span)),
    span,
  );
  const compute = build(
    { kind: "InlineFunction", name: undefined, parameters: [], declaredResult: ANY_SEQUENCE, body },
    span,
  );
  return rememberedCall([literal(id, span), args, compute], span);
}

function checkParameter(parameter: XslElement): void {
  if (hasDefault(parameter)) throw staticError("XTSE0760", "a function's parameter has no default", parameter.span);
  if (flagOf(parameter, "required") === false) forbidAttributes(parameter, ["required"], "XTSE0020");
  forbidFlag(parameter, "tunnel");
}

function checkAttributes(element: XslElement, arity: number): void {
  const overrides = [flagOf(element, "override"), flagOf(element, "override-extension-function")];
  if (overrides.includes(true) && overrides.includes(false)) forbidAttributes(element, ["override"], "XTSE0020");
  if (arity === 0 && (attributeText(element, "streamability") ?? "unclassified") !== "unclassified") {
    forbidAttributes(element, ["streamability"], "XTSE3155");
  }
}
