import { expandedName } from "../../../runtime/atomic/qname.js";
import { failure } from "../../expression/build.js";
import { staticError } from "../../source/static-error.js";
import type { Package } from "../core/package.js";
import { choiceOf, nameIn } from "../read/attributes.js";
import { childrenExcept, type XslElement } from "../read/element.js";
import {
  boundTarget,
  type Component,
  componentId,
  componentsOf,
  describeComponent,
  isParameter,
  keyOfDeclaration,
  type Target,
  type Visibility,
} from "./components.js";
import { BY_NAME, bestSelector, readSelectors, requireMatches, type Selector } from "./selectors.js";

/** What `xsl:expose` may make of each declared visibility. */
const EXPOSABLE: Readonly<Record<string, readonly Visibility[]>> = {
  public: ["public", "private", "final"],
  private: ["private"],
  final: ["private", "final"],
  abstract: ["abstract"],
};

export function declaredVisibility(element: XslElement | undefined): Visibility | undefined {
  const usual = ["public", "private", "final"] as const;
  return (
    element && choiceOf<Visibility>(element, "visibility", element.xslName === "mode" ? usual : [...usual, "abstract"])
  );
}

export function componentFor(element: XslElement, target: Target, owner: Package): Component {
  const visibility = element.xslName === "param" ? "public" : (declaredVisibility(element) ?? "private");
  const component = {
    target,
    name: nameIn(element),
    key: keyOfDeclaration(element),
    element,
    declaredIn: owner,
    visibility,
  };
  if (visibility === "abstract") owner.stylesheet.defer(() => leaveUnimplemented(component, element));
  return component;
}

function leaveUnimplemented(component: Component, element: XslElement): void {
  if (element.attributes.has("select") || childrenExcept(element, "param", "context-item").length > 0) {
    throw staticError("XTSE0010", "an abstract component has no body", element.span);
  }
  const { target } = component;
  const body = failure("XTDE3052", `${describeComponent(component)} is abstract`, element.span);
  if (target.kind === "template") target.value.routine.declared.body = body;
  else if (target.kind === "function") target.value.body = body;
  else if (target.kind === "attribute-set") target.value.declared.body = body;
  else if (target.kind === "variable") target.value.value = body;
}

/** The package's own named declarations, with the visibility that they declare. */
export function ownComponents(owner: Package): Component[] {
  const components = new Map<string, Component>();
  for (const { element } of owner.source.declarations) {
    const { xslName = "", attributes } = element;
    if (!["template", "function", "attribute-set", "variable", "param"].includes(xslName) || !attributes.has("name"))
      continue;
    const key = keyOfDeclaration(element);
    const target = boundTarget(owner, xslName, key);
    if (target !== undefined) components.set(componentId(xslName, key), componentFor(element, target, owner));
  }
  const modes = [...owner.modes.values()].flatMap((value): Component[] => {
    const { name, settings } = value;
    if (name === undefined || value.owner !== owner) return [];
    const element = settings.get("visibility") ?? settings.get("name");
    const visibility = declaredVisibility(element) ?? "private";
    return [{ target: { kind: "mode", value }, name, key: expandedName(name), element, declaredIn: owner, visibility }];
  });
  return [...components.values(), ...modes];
}

/** Gives the components their visibility, and enters them in the package (XSLT 3.0 §3.5.3.1). */
export function expose(owner: Package, components: readonly Component[]): void {
  const isPackage = owner.source.roots[0]?.xslName === "package";
  const selectors = owner.declarationsOf("expose").flatMap(({ element }) => {
    if (element.parent?.xslName === "package") return readSelectors(element, owner);
    throw staticError("XTSE0010", "xsl:expose belongs in xsl:package", element.span);
  });
  const isTopLevel = owner.stylesheet.loading.size === 0;
  requireMatches(selectors, components, "XTSE3020");
  for (const component of components) {
    const { kind } = component.target;
    // A run may start at any template or mode of a plain stylesheet, and at a mode that nothing declares.
    const isOpen = isPackage ? component.element === undefined && isTopLevel : kind === "template" || kind === "mode";
    const usual = isOpen ? "public" : "private";
    const visibility = exposedVisibility(component, bestSelector(selectors, component)) ?? usual;
    componentsOf(owner).set(componentId(kind, component.key), { ...component, visibility });
  }
}

function exposedVisibility(component: Component, selector: Selector | undefined): Visibility | undefined {
  if (isParameter(component)) return "public";
  const declared = declaredVisibility(component.element);
  if (selector === undefined) return declared;
  const { visibility, precision, element } = selector;
  const subject = describeComponent(component);
  if (declared !== undefined && precision === BY_NAME && !EXPOSABLE[declared].includes(visibility)) {
    throw staticError("XTSE3010", `${subject} is ${declared}, and cannot be exposed as ${visibility}`, element.span);
  }
  if (visibility === "abstract" && declared !== "abstract") {
    throw staticError("XTSE3025", `${subject} is not declared abstract`, element.span);
  }
  return precision === BY_NAME ? visibility : (declared ?? visibility);
}
