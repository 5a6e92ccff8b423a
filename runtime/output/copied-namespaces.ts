import type { NamespaceBindings } from "../atomic/qname.js";
import { declaredNamespaces } from "../tree/declared-namespaces.js";
import { inScopeNamespaces } from "../tree/in-scope-namespaces.js";
import type { Handle, Tree } from "../tree/tree.js";
import type { ConstructorSite, Output } from "./output.js";

/** An element that was copied, with those of its ancestors that were copied before it. */
interface Copied {
  readonly tree: Tree;
  readonly element: Handle;
  readonly namespaces: NamespaceBindings;
  readonly site: ConstructorSite;
  /** `site` with the namespaces. */
  readonly extended: ConstructorSite;
  readonly outer: Copied | undefined;
}

/** By output, so that nothing outlives a run, after which a DOM may change. */
const trails = /* @__PURE__ */ new WeakMap<Output, { latest: Copied | undefined }>();

/** The site that each one's latest copy had. An output remembers its fix-ups by site, so an equal one is used again. */
const latestSites = /* @__PURE__ */ new WeakMap<ConstructorSite, ConstructorSite>();

/** The site for an element's copy. One that declares nothing has its parent's namespaces, and those are mostly known. */
export function siteOfCopy(out: Output, tree: Tree, element: Handle, site: ConstructorSite): ConstructorSite {
  let trail = trails.get(out);
  if (trail === undefined) {
    trail = { latest: undefined };
    trails.set(out, trail);
  }
  const parent = tree.parent(element);
  let outer = trail.latest;
  while (outer !== undefined && (outer.element !== parent || outer.tree !== tree)) outer = outer.outer;
  const same = outer !== undefined && declaredNamespaces(tree, element).length === 0 ? outer : undefined;
  const namespaces = same?.namespaces ?? inScopeNamespaces(tree, element);
  const extended = same?.site === site ? same.extended : withNamespaces(site, namespaces);
  trail.latest = { tree, element, namespaces, site, extended, outer };
  return extended;
}

function withNamespaces(site: ConstructorSite, namespaces: NamespaceBindings): ConstructorSite {
  if (namespaces.length === 0) return site;
  const latest = latestSites.get(site);
  const known = latest?.namespaces;
  const isSame = ([prefix, uri]: NamespaceBindings[number], index: number): boolean =>
    known?.[index][0] === prefix && known[index][1] === uri;
  if (latest !== undefined && known?.length === namespaces.length && namespaces.every(isSame)) return latest;
  const extended = { ...site, namespaces };
  latestSites.set(site, extended);
  return extended;
}
