import type { NamespaceBindings } from "../atomic/qname.js";
import { NO_BINDINGS } from "../atomic/qname.js";
import { declaredNamespaces } from "./declared-namespaces.js";
import { type Handle, NONE, type Tree } from "./tree.js";

/** An element's namespaces but for `xml`, the outermost declarations first. */
export const inScopeNamespaces = (tree: Tree, element: Handle): NamespaceBindings => {
  if (tree.isNamespaceFree) return NO_BINDINGS;
  const levels: NamespaceBindings[] = [];
  for (let ancestor = element; ancestor !== NONE; ancestor = tree.parent(ancestor)) {
    const declared = declaredNamespaces(tree, ancestor);
    if (declared.length > 0) levels.push(declared);
  }
  const bindings = levels.length === 1 ? levels[0] : [...new Map(levels.reverse().flat())];
  // The same list again lets a caller keep its work by the list.
  return bindings.every(([, uri]) => uri) ? bindings : bindings.filter(([, uri]) => uri);
};

/** What a list binds a prefix to. */
export const findBinding = (bindings: NamespaceBindings, prefix: string): string | undefined => {
  return bindings.find((binding) => binding[0] === prefix)?.[1];
};
