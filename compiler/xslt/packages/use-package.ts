import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import type { SourceElement } from "../../xml-source/nodes.js";
import type { Package } from "../core/package.js";
import type { Stylesheet } from "../core/stylesheet.js";
import { globalContextUse } from "../declarations/global-context.js";
import { attributeSpan, attributeText } from "../read/attributes.js";
import { childrenNamed, type XslElement } from "../read/element.js";
import type { Level } from "../read/modules.js";
import {
  bindName,
  boundTarget,
  type Component,
  componentId,
  componentsOf,
  describeComponent,
  isParameter,
  keyOfDeclaration,
  packagesUsedBy,
  type Visibility,
} from "./components.js";
import { BY_NAME, bestSelector, readSelectors, requireMatches, type Selector } from "./selectors.js";
import type { VersionTest } from "./versions.js";
import { compareVersions, parseVersion, parseVersionRange } from "./versions.js";

/** One `xsl:use-package`. */
export interface Use {
  readonly element: XslElement;
  readonly level: Level;
  readonly used: Package;
  /** The children of its `xsl:override`s. */
  readonly overrides: readonly XslElement[];
  /** What it brings into the using package. */
  readonly accepted: readonly Component[];
}

/** What `xsl:accept` may make of each visibility. */
const ACCEPTABLE: Readonly<Record<string, readonly Visibility[]>> = {
  public: ["public", "private", "final", "hidden"],
  final: ["private", "final", "hidden"],
  abstract: ["abstract", "hidden"],
};

export function checkPackageVersion(root: XslElement | undefined): void {
  const version = root && attributeText(root, "package-version");
  if (root === undefined || version === undefined || parseVersion(version) !== undefined) return;
  throw staticError("XTSE0020", `"${version}" is not a package version`, attributeSpan(root, "package-version"));
}

export function usePackages(owner: Package, load: (root: SourceElement) => Package): Use[] {
  const { loading } = owner.stylesheet;
  return owner.declarationsOf("use-package").map(({ element, level }) => {
    if (!level.isPrincipal) throw staticError("XTSE3008", "an imported module cannot use a package", element.span);
    const root = findPackage(element, owner);
    if (loading.has(root)) throw staticError("XTSE3005", "the package uses itself", element.span);
    loading.add(root);
    const used = load(root);
    loading.delete(root);
    if (globalContextUse(used).use === "required")
      throw staticError("XTTE0590", "a library package never has a global context item", element.span);
    packagesUsedBy(owner).push(used);
    const overrides = childrenNamed(element, "override").flatMap(({ children }) =>
      children.filter((child) => child.kind === "element"),
    );
    return { element, level, used, overrides, accepted: acceptedComponents(element, used, overrides, owner) };
  });
}

/** The latest version in the range, among those in the option `packages`. */
export function latestPackage(
  stylesheet: Stylesheet,
  name: string | undefined,
  isWanted: VersionTest,
  span: Span,
): { readonly root: SourceElement; readonly uri: string } | undefined {
  const locations = stylesheet.options.packages?.filter((location) => location.name === name) ?? [];
  const candidates = locations.flatMap(({ uri, version: given }) => {
    const root = stylesheet.files.load(uri, stylesheet.options.baseUri, span);
    const declared = root.attributes.find((attribute) => attribute.name.local === "package-version")?.value.text.trim();
    const version = parseVersion(given ?? declared ?? "1");
    return version !== undefined && isWanted(version) ? [{ root, uri, version }] : [];
  });
  return candidates.sort((left, right) => compareVersions(left.version, right.version)).at(-1);
}

function findPackage(use: XslElement, { stylesheet }: Package): SourceElement {
  const name = attributeText(use, "name");
  const range = attributeText(use, "package-version") ?? "*";
  const isWanted = parseVersionRange(range);
  if (isWanted === undefined) {
    throw staticError("XTSE0020", `"${range}" is not a range of versions`, attributeSpan(use, "package-version"));
  }
  const latest = latestPackage(stylesheet, name, isWanted, use.span);
  if (latest !== undefined) return latest.root;
  throw staticError(
    "XTSE3000",
    `there is no package ${name} of version ${range}`,
    use.span,
    "list it in the packages option",
  );
}

function acceptedComponents(
  use: XslElement,
  used: Package,
  overrides: readonly XslElement[],
  owner: Package,
): Component[] {
  const selectors = childrenNamed(use, "accept").flatMap((accept) => readSelectors(accept, owner));
  const all = [...componentsOf(used).values()];
  requireMatches(selectors, all, "XTSE3030");
  const named = overrides.filter(({ attributes }) => attributes.has("name"));
  const overridden = new Set(named.map((element) => componentId(element.xslName, keyOfDeclaration(element))));
  return all.flatMap((component) => {
    if (!overridden.has(componentId(component.target.kind, component.key))) {
      const visibility = acceptedVisibility(component, selectors);
      return visibility === "hidden" ? [] : [{ ...component, visibility }];
    }
    const selector = bestSelector(selectors, component);
    if (selector?.precision !== BY_NAME) return [];
    throw staticError(
      "XTSE3051",
      `${describeComponent(component)} is both accepted and overridden`,
      selector.element.span,
    );
  });
}

function acceptedVisibility(component: Component, selectors: readonly Selector[]): Visibility {
  const { visibility } = component;
  if (isParameter(component)) return "public";
  const isAllowed = (selector: Selector): boolean => ACCEPTABLE[visibility]?.includes(selector.visibility) ?? false;
  const selector = bestSelector(
    selectors.filter((each) => each.precision === BY_NAME || isAllowed(each)),
    component,
  );
  if (selector === undefined) return visibility === "public" || visibility === "final" ? "private" : "hidden";
  if (isAllowed(selector)) return selector.visibility;
  const message = `${describeComponent(component)} is ${visibility}, and cannot be accepted as ${selector.visibility}`;
  throw staticError("XTSE3040", message, selector.element.span);
}

/** Lets the package name what it accepts. Modes come first, since template rules name them as they are declared. */
export function accept(owner: Package, uses: readonly Use[], modes: boolean): void {
  for (const { element, accepted } of uses) {
    for (const component of accepted.filter(({ target }) => (target.kind === "mode") === modes)) {
      const id = componentId(component.target.kind, component.key);
      if (boundTarget(owner, component.target.kind, component.key) !== undefined) {
        throw staticError(
          "XTSE3050",
          `this package already has ${describeComponent(component)}`,
          element.span,
          "hide one with xsl:accept",
        );
      }
      componentsOf(owner).set(id, component);
      bindName(owner, component.key, component.target);
    }
  }
}

/** Nothing is left to implement a component that is still abstract in the top-level package. */
export function requireExecutable(owner: Package, root: XslElement): void {
  const abstract = [...componentsOf(owner).values()].find(({ visibility }) => visibility === "abstract");
  if (abstract === undefined) return;
  throw staticError("XTSE3080", `${describeComponent(abstract)} is abstract`, abstract.element?.span ?? root.span);
}
