import { type NamespaceBindings, NO_BINDINGS } from "../atomic/qname.js";
import { findBinding } from "../tree/in-scope-namespaces.js";
import type { NodeChanges } from "./tree-changes.js";

// A new name may bring a namespace to its element. The children inherit a prefix, if the copy-namespaces mode says so,
// but never a default namespace, which would change their names (XQuery Update 3.0 §8.2.7).

export interface Rebinding {
  /** What the element must declare besides, or in place of, what it declares now. */
  readonly added: NamespaceBindings;
  /** What is in scope for it that was not before. */
  readonly gained: NamespaceBindings;
}

export const NO_REBINDING: Rebinding = { added: NO_BINDINGS, gained: NO_BINDINGS };

/** For an element that makes the declarations `declared`, gets the bindings `own`, and whose parent has `gained` some. */
export function rebind(
  declared: NamespaceBindings,
  own: ReadonlyMap<string, string> | undefined,
  parentGained: NamespaceBindings,
  inherits: boolean,
): Rebinding {
  const added = new Map(own);
  const gained = new Map(own);
  for (const [prefix, uri] of parentGained) {
    if (findBinding(declared, prefix) !== undefined) continue;
    if (gained.has(prefix)) {
      if (gained.get(prefix) === uri) added.delete(prefix);
    } else if (inherits && prefix !== "") gained.set(prefix, uri);
    else added.set(prefix, "");
  }
  return { added: [...added], gained: [...gained] };
}

export function withBindings(declared: NamespaceBindings, added: NamespaceBindings): NamespaceBindings {
  return added.length === 0 ? declared : [...new Map([...declared, ...added])];
}

/** XML 1.0 can undeclare only the default namespace. */
export function writableBindings(bindings: NamespaceBindings): NamespaceBindings {
  return bindings.filter(([prefix, uri]) => prefix === "" || uri !== "");
}

/** A tag may say `xmlns=""` to no effect, unknown to the tree. It must not stay once the element has a namespace. */
export function withWrittenDefault(
  added: NamespaceBindings,
  own: Readonly<NodeChanges> | undefined,
  hasDeclaration: boolean,
): NamespaceBindings {
  const uri = own?.bindings?.get("");
  return uri === undefined || !hasDeclaration ? added : withBindings(added, [["", uri]]);
}
