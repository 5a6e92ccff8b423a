import type { Handle, Tree } from "../tree/tree.js";

/** A value for some nodes, which keeps no tree alive. Asking for the same node again is quickest. */
export class NodeMap<T> {
  readonly #byTree = new WeakMap<Tree, Map<Handle, T>>();
  #tree: Tree | undefined;
  #node: Handle | undefined;
  #value: T | undefined;

  get(tree: Tree, node: Handle): T | undefined {
    if (tree !== this.#tree || node !== this.#node) this.#remember(tree, node, this.#byTree.get(tree)?.get(node));
    return this.#value;
  }

  set(tree: Tree, node: Handle, value: T): T {
    const values = this.#byTree.get(tree);
    if (values === undefined) this.#byTree.set(tree, new Map([[node, value]]));
    else values.set(node, value);
    this.#remember(tree, node, value);
    return value;
  }

  delete(tree: Tree, node: Handle): void {
    this.#byTree.get(tree)?.delete(node);
    this.#remember(tree, node, undefined);
  }

  #remember(tree: Tree, node: Handle, value: T | undefined): void {
    this.#tree = tree;
    this.#node = node;
    this.#value = value;
  }
}
