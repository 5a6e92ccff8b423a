import { expandedName, type QName } from "../../../runtime/atomic/qname.js";
import type { GlobalVariable, UserFunction } from "../../expression/module.js";
import { type Package, perPackage } from "../core/package.js";
import type { Routine } from "../core/routine.js";
import { keyOfFunction } from "../declarations/functions.js";
import type { Mode } from "../declarations/mode.js";
import type { Template } from "../declarations/template.js";
import { nameIn } from "../read/attributes.js";
import type { XslElement } from "../read/element.js";

export const COMPONENT_KINDS = ["template", "function", "attribute-set", "variable", "mode"] as const;

export type Visibility = "public" | "private" | "final" | "abstract" | "hidden";

/** What a name refers to. */
export type Target =
  | { readonly kind: "template"; readonly value: Template }
  | { readonly kind: "function"; readonly value: UserFunction }
  | { readonly kind: "attribute-set"; readonly value: Routine }
  | { readonly kind: "variable"; readonly value: GlobalVariable }
  | { readonly kind: "mode"; readonly value: Mode };

/** A named declaration, as one package sees it. */
export interface Component {
  readonly target: Target;
  readonly name: QName;
  /** Its key in the package's table of its kind. */
  readonly key: string;
  /** An implicit mode has none. */
  readonly element: XslElement | undefined;
  readonly declaredIn: Package;
  readonly visibility: Visibility;
}

/** The components that a package can name, by `componentId`. */
export const componentsOf = perPackage(() => new Map<string, Component>());

/** The packages that it uses. Each use has its own copy, since it may override other components. */
export const packagesUsedBy = perPackage((): Package[] => []);

export function componentId(kind: string | undefined, key: string): string {
  return `${kind === "param" ? "variable" : kind} ${key}`;
}

export function keyOfDeclaration(element: XslElement): string {
  return element.xslName === "function" ? keyOfFunction(element) : expandedName(nameIn(element));
}

export function describeComponent({ target, name }: Component): string {
  return `the ${target.kind} ${name}`;
}

export function isParameter({ element }: Component): boolean {
  return element?.xslName === "param";
}

/** Makes the package's references to `key` reach the target. */
export function bindName(owner: Package, key: string, target: Target): void {
  if (target.kind === "template") owner.templates.set(key, target.value);
  else if (target.kind === "function") owner.module.functions.set(key, target.value);
  else if (target.kind === "attribute-set") owner.attributeSets.set(key, target.value);
  else if (target.kind === "variable") owner.module.globals.set(key, target.value);
  else owner.modes.set(key, target.value);
}

export function boundTarget(owner: Package, kind: string | undefined, key: string): Target | undefined {
  const found = <Kind, Value>(kindFound: Kind, value: Value | undefined): { kind: Kind; value: Value } | undefined =>
    value && { kind: kindFound, value };
  if (kind === "template") return found(kind, owner.templates.get(key));
  if (kind === "function") return found(kind, owner.module.functions.get(key));
  if (kind === "attribute-set") return found(kind, owner.attributeSets.get(key));
  return kind === "mode"
    ? found(kind, owner.modes.get(key))
    : found("variable" as const, owner.module.globals.get(key));
}

/** Those that a run may start at. */
export function publicComponents(owner: Package): Component[] {
  return [...componentsOf(owner).values()].filter(
    ({ visibility }) => visibility === "public" || visibility === "final",
  );
}
