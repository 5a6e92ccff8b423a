import { ANY_SEQUENCE, type SequenceType } from "../../../runtime/types/sequence-type.js";
import { isSubtype } from "../../../runtime/types/subtype.js";
import type { UserFunction } from "../../expression/module.js";
import { staticError } from "../../source/static-error.js";
import { ONE_ITEM } from "../core/forms.js";
import type { Package } from "../core/package.js";
import { declareAttributeSet } from "../declarations/attribute-sets.js";
import { declareFunction } from "../declarations/functions.js";
import { declareGlobal } from "../declarations/globals.js";
import { declareRules } from "../declarations/rules.js";
import { Template, type TemplateParameter } from "../declarations/template.js";
import { attributeText, flagOf, TRUE_WORDS } from "../read/attributes.js";
import type { XslElement } from "../read/element.js";
import {
  bindName,
  boundTarget,
  type Component,
  componentId,
  componentsOf,
  describeComponent,
  packagesUsedBy,
  type Target,
} from "./components.js";
import { componentFor } from "./expose.js";
import { overriddenBy } from "./original.js";
import type { Use } from "./use-package.js";

/** Declares the children of `xsl:override`, and sends the used package's own references to them. */
export function declareOverrides({ overrides, used, level }: Use, owner: Package): Component[] {
  return overrides.flatMap((element) => {
    const target = declareTarget(element, owner);
    if (target.kind === "template") declareRules(target.value, level);
    if (!element.attributes.has("name")) return [];
    const component = componentFor(element, target, owner);
    const { key } = component;
    if (boundTarget(owner, target.kind, key) !== undefined) {
      throw staticError(
        target.kind === "function" ? "XTSE0770" : "XTSE3055",
        `this package also declares ${describeComponent(component)}`,
        element.span,
      );
    }
    const original = overridden(component, used, element);
    overriddenBy.set(element, original);
    bindName(owner, key, target);
    rebind(used, original, target);
    return [component];
  });
}

function declareTarget(element: XslElement, owner: Package): Target {
  switch (element.xslName) {
    case "template":
      return { kind: "template", value: new Template(element, owner) };
    case "function":
      return { kind: "function", value: declareFunction(element, owner) };
    case "attribute-set":
      return { kind: "attribute-set", value: declareAttributeSet([element], owner) };
    default:
      return { kind: "variable", value: declareGlobal(element, owner) };
  }
}

function overridden(component: Component, used: Package, element: XslElement): Component {
  const subject = describeComponent(component);
  const original = componentsOf(used).get(componentId(component.target.kind, component.key));
  if (original === undefined) throw staticError("XTSE3058", `the used package does not have ${subject}`, element.span);
  if (original.visibility !== "public" && original.visibility !== "abstract") {
    throw staticError("XTSE3060", `${subject} is ${original.visibility}, and cannot be overridden`, element.span);
  }
  if (isCompatible(component.target, element, original)) return original;
  throw staticError("XTSE3070", `${subject} has another signature in the used package`, element.span);
}

function rebind(owner: Package, original: Component, replacement: Target): void {
  const { target, key } = original;
  if (boundTarget(owner, target.kind, key)?.value === target.value) bindName(owner, key, replacement);
  for (const used of packagesUsedBy(owner)) rebind(used, original, replacement);
}

function isIdentical(left: SequenceType = ANY_SEQUENCE, right: SequenceType = ANY_SEQUENCE): boolean {
  return isSubtype(left, right) && isSubtype(right, left);
}

/** XSLT 3.0 §3.5.3.3. */
function isCompatible(
  target: Target,
  element: XslElement,
  { target: old, element: oldElement = element }: Component,
): boolean {
  if (target.kind === "template" && old.kind === "template") return areCompatibleTemplates(target.value, old.value);
  if (target.kind === "function" && old.kind === "function") {
    return haveSameSignature(target.value, old.value) && determinismOf(element) === determinismOf(oldElement);
  }
  if (target.kind !== "variable" || old.kind !== "variable")
    return !flagOf(oldElement, "streamable") || !!flagOf(element, "streamable");
  return isIdentical(target.value.declaredType, old.value.declaredType);
}

function determinismOf(element: XslElement): boolean | "maybe" {
  const word = attributeText(element, "new-each-time") ?? "yes";
  return word === "maybe" ? word : TRUE_WORDS.includes(word);
}

function haveSameSignature(left: UserFunction, right: UserFunction): boolean {
  const hasSameParameters = left.parameters.every(({ declaredType }, index) =>
    isIdentical(declaredType, right.parameters[index].declaredType),
  );
  return hasSameParameters && isIdentical(left.declaredResult, right.declaredResult);
}

function areCompatibleTemplates(template: Template, old: Template): boolean {
  const namesake = (parameter: TemplateParameter, other: Template): TemplateParameter | undefined =>
    other.parameters.find(({ name }) => name.equals(parameter.name));
  const isRequired = ({ element }: TemplateParameter): boolean => flagOf(element, "required") ?? false;
  const isKept = (parameter: TemplateParameter): boolean => {
    const kept = namesake(parameter, template);
    if (kept === undefined) return parameter.isTunnel;
    const isAlike = kept.isTunnel === parameter.isTunnel && isIdentical(kept.type, parameter.type);
    return isAlike && (kept.isTunnel || isRequired(kept) === isRequired(parameter));
  };
  return (
    isIdentical(template.routine.declared.declaredResult, old.routine.declared.declaredResult) &&
    old.parameters.every(isKept) &&
    template.parameters.every((parameter) => namesake(parameter, old) !== undefined || !isRequired(parameter)) &&
    template.contextItem.use === old.contextItem.use &&
    isIdentical(template.contextItem.type ?? ONE_ITEM, old.contextItem.type ?? ONE_ITEM)
  );
}
