import { type NamespaceBindings, QName } from "../atomic/qname.js";
import { EMPTY } from "../items/sequence.js";
import { XML_NAMESPACE } from "../text/namespaces.js";
import type { ConstructorSite } from "./output.js";
import type { StartTag } from "./start-tag.js";

// The in-scope namespaces of constructed and copied elements (XQuery 3.1 §3.9.1.3 and §3.9.4).

/** URIs by prefix, but for `xml`. */
type Bindings = ReadonlyMap<string, string>;

/** What the content of an open element or document depends on. */
export interface Scope {
  readonly inScope: Bindings;
  /** The part of `inScope` that came from being copied into other elements. */
  readonly inherited: Bindings;
  /** The element is inside a copy made under `no-preserve`, so it has only the namespaces that it uses. */
  readonly isStripped: boolean;
  readonly noPreserve: boolean;
  readonly noInherit: boolean;
  /** Elements that are copied into it one after another mostly have the same namespaces. */
  latestCopy?: {
    readonly own: NamespaceBindings;
    readonly isUnqualified: boolean;
    readonly declared: NamespaceBindings | undefined;
  };
}

const NO_BINDINGS: Bindings = /* @__PURE__ */ new Map();

/** No namespaces and the default copy mode: an element without namespaces needs no fix-up here. */
export const PLAIN_SCOPE: Scope = {
  inScope: NO_BINDINGS,
  inherited: NO_BINDINGS,
  isStripped: false,
  noPreserve: false,
  noInherit: false,
};

export interface FixedElement {
  /** With another prefix, if its own was taken. */
  readonly name: QName;
  readonly declared: NamespaceBindings;
  readonly scope: Scope;
}

export function isPlainSite(site: ConstructorSite | undefined): boolean {
  if (site === undefined) return true;
  return !site.noPreserve && !site.noInherit && (site.namespaces === undefined || site.namespaces.length === 0);
}

export function documentScope(site: ConstructorSite | undefined): Scope {
  return site?.noPreserve ? { ...PLAIN_SCOPE, noPreserve: true } : PLAIN_SCOPE;
}

/** Binds the prefixes of a start tag and of so many of its attributes. An attribute whose prefix is taken is renamed in the tag. */
export function fixUpElement(name: QName, tag: StartTag, parent: Scope, attributeCount: number): FixedElement {
  const { site } = tag;
  const isCopied = !site?.isDirectChild;
  const isStripped = parent.isStripped || (isCopied && parent.noPreserve);
  const own = new Map(isStripped ? EMPTY : site?.namespaces);
  if (!isStripped) bindNamespaceNodes(own, tag, parent);
  const fixedName = bindElementName(own, name, tag);
  for (let index = 0; index < attributeCount; index++) {
    tag.attributeNames[index] = bindAttributeName(own, tag.attributeNames[index]);
  }
  const inherited = isCopied ? inheritedFrom(parent) : parent.inherited;
  const inScope = override(isCopied ? inherited : withDefaultOf(parent), own);
  const scope = { inScope, inherited, isStripped, noPreserve: !!site?.noPreserve, noInherit: !!site?.noInherit };
  // Fix-ups are remembered by their parent's scope, so one that changes nothing keeps it.
  return {
    name: fixedName,
    declared: difference(parent.inScope, inScope),
    scope: isSame(scope, parent) ? parent : scope,
  };
}

function isSame(left: Scope, right: Scope): boolean {
  const isSameMode = left.noPreserve === right.noPreserve && left.noInherit === right.noInherit;
  return (
    isSameMode &&
    left.isStripped === right.isStripped &&
    left.inScope === right.inScope &&
    left.inherited === right.inherited
  );
}

/** Whether a start tag's attributes use only prefixes that are bound as they need without them. */
export function bindsAttributes({ inScope }: Scope, { attributeCount, attributeNames }: StartTag): boolean {
  for (let index = 0; index < attributeCount; index++) {
    const { prefix, namespace } = attributeNames[index];
    if (namespace !== "" && prefix !== "xml" && (prefix === "" || inScope.get(prefix) !== namespace)) return false;
  }
  return true;
}

/**
 * What the copy of an element with the namespaces `own` declares, or `undefined` if its descendants need fixing up
 * too: they lose their unused namespaces, or must undeclare a default namespace that the copy inherits.
 */
export function declarationsOfCopy(name: QName, own: NamespaceBindings, parent: Scope): NamespaceBindings | undefined {
  if (parent.isStripped || parent.noPreserve) return undefined;
  if (parent.inScope.size === 0) return own;
  const isUnqualified = name.namespace === "";
  if (parent.latestCopy?.own !== own || parent.latestCopy.isUnqualified !== isUnqualified) {
    parent.latestCopy = { own, isUnqualified, declared: declarationsInside(own, isUnqualified, parent) };
  }
  return parent.latestCopy.declared;
}

function declarationsInside(
  own: NamespaceBindings,
  isUnqualified: boolean,
  parent: Scope,
): NamespaceBindings | undefined {
  const inherited = inheritedFrom(parent);
  const bindings = new Map(own);
  if (isUnqualified) bindings.set("", "");
  if (inherited.has("") && !bindings.has("")) return undefined;
  return difference(parent.inScope, override(inherited, bindings));
}

function inheritedFrom(parent: Scope): Bindings {
  return parent.noInherit ? parent.inherited : parent.inScope;
}

/** A nested constructor lacks the prefixes that its parent merely uses, but must not undeclare the default namespace. */
function withDefaultOf(parent: Scope): Bindings {
  const uri = inheritedFrom(parent).get("");
  return uri === undefined ? parent.inherited : override(parent.inherited, new Map([["", uri]]));
}

function bindNamespaceNodes(own: Map<string, string>, tag: StartTag, parent: Scope): void {
  for (const [prefix, uri] of tag.namespaceNodes ?? EMPTY) {
    const declared = own.get(prefix) ?? uri;
    // A namespace node may override the declaration of a constructor around this one.
    if (declared !== uri && declared !== parent.inScope.get(prefix)) tag.failTwoBindings(prefix);
    own.set(prefix, uri);
  }
}

function bindElementName(own: Map<string, string>, name: QName, tag: StartTag): QName {
  if (name.namespace === XML_NAMESPACE) return name;
  if ((tag.namespaceNodes?.get(name.prefix) ?? name.namespace) === name.namespace) {
    own.set(name.prefix, name.namespace);
    return name;
  }
  return name.namespace === "" ? tag.failTwoBindings("", "XTDE0440") : withFreePrefix(own, name);
}

function bindAttributeName(own: Map<string, string>, name: QName): QName {
  if (name.namespace === "" || name.namespace === XML_NAMESPACE) return name;
  if (name.prefix === "" || (own.get(name.prefix) || name.namespace) !== name.namespace) {
    return withFreePrefix(own, name);
  }
  own.set(name.prefix, name.namespace);
  return name;
}

function withFreePrefix(own: Map<string, string>, { namespace, local, prefix }: QName): QName {
  // Jumping past the number of bindings finds a free prefix at once, however many have been made.
  for (let suffix = 1; ; suffix = Math.max(suffix + 1, own.size)) {
    const candidate = `${prefix || "ns"}_${suffix}`;
    if ((own.get(candidate) ?? namespace) !== namespace) continue;
    own.set(candidate, namespace);
    return new QName(namespace, local, candidate);
  }
}

/** In `own`, the URI "" unbinds a prefix. Gives `base` itself if nothing changes. */
function override(base: Bindings, own: Bindings): Bindings {
  let result: Map<string, string> | undefined;
  for (const [prefix, uri] of own) {
    if ((base.get(prefix) ?? "") === uri) continue;
    result ??= new Map(base);
    if (uri === "") result.delete(prefix);
    else result.set(prefix, uri);
  }
  return result ?? base;
}

/** The declarations that turn `outer` into `inner`. */
function difference(outer: Bindings, inner: Bindings): NamespaceBindings {
  if (outer === inner) return EMPTY;
  const declared = [...inner].filter(([prefix, uri]) => outer.get(prefix) !== uri);
  for (const prefix of outer.keys()) {
    if (!inner.has(prefix)) declared.push([prefix, ""]);
  }
  return declared;
}
