import type { PathMap, PathStep } from "../../runtime/projection/path-map.js";
import { ATTRIBUTE, DOCUMENT, ELEMENT, TEXT } from "../../runtime/tree/tree.js";
import type { NodeType } from "../../runtime/types/sequence-type.js";
import type { Expression } from "../expression/expression.js";

const ANY_NODE: NodeType = { kind: "node" };

/** The nodes of the input that one downward path selects: a node of the path map while it is being worked out. */
export class PathNode {
  readonly children = new Map<string, PathNode>();
  /** The steps of the query that lead here. */
  readonly steps = new Set<Expression>();
  needsSubtree = false;
  /** Until a step selects these nodes for their own sake, they are kept only for what is below them. */
  isPassing = true;

  constructor(
    readonly parent: PathNode | undefined,
    readonly axis: PathStep["axis"],
    readonly test: NodeType,
  ) {}

  static root(): PathNode {
    return new PathNode(undefined, "child", { kind: "node", nodeKind: DOCUMENT });
  }

  get isLeaf(): boolean {
    const { nodeKind = ELEMENT } = this.test;
    return this.axis === "attribute" || (nodeKind !== ELEMENT && nodeKind !== DOCUMENT);
  }

  /** Itself, then the nodes above it. */
  get lineage(): PathNode[] {
    const nodes: PathNode[] = [];
    for (let node: PathNode | undefined = this; node !== undefined; node = node.parent) nodes.push(node);
    return nodes;
  }

  child(axis: PathStep["axis"], { nodeKind, namespace, local }: NodeType): PathNode {
    const key = JSON.stringify([axis, nodeKind, namespace, local]);
    let child = this.children.get(key);
    if (child === undefined) {
      child = new PathNode(this, axis, { kind: "node", nodeKind, namespace, local });
      this.children.set(key, child);
    }
    return child;
  }

  /** Where a step of the query leads. */
  select(step: Expression, axis: PathStep["axis"], test: NodeType): PathNode {
    const { lineage } = this;
    // Meeting a step again is recursion, which may go to any depth.
    const repeated = lineage.findLast((node) => node.steps.has(step) && node.parent !== undefined);
    if (repeated?.parent) repeated.parent.needsSubtree = true;
    const whole = lineage.findLast((node) => node.needsSubtree);
    const selected = whole ? whole.child("descendant", ANY_NODE) : this.child(axis, test);
    selected.isPassing = false;
    selected.steps.add(step);
    return selected;
  }

  /** Where the parents of these nodes are, or with `test` those of their ancestors that lie between two steps. */
  parents(test: NodeType = ANY_NODE): PathNode[] {
    if (this.parent === undefined) return [];
    if (this.axis !== "descendant") return [this.parent];
    return [this.parent, this.parent.child("descendant", { ...test, nodeKind: ELEMENT })];
  }

  needText(): void {
    if (!this.isLeaf) this.child("descendant", { kind: "node", nodeKind: TEXT }).isPassing = false;
  }

  needAttribute(namespace: string, local: string): void {
    if (!this.isLeaf)
      this.child("attribute", { kind: "node", nodeKind: ATTRIBUTE, namespace, local }).isPassing = false;
  }

  /** As plain data. Below `record`, if given, is what streaming holds at one time. */
  toPathMap(record?: PathNode): PathMap {
    if (this.needsSubtree) return this.isLeaf ? {} : { subtree: true };
    const steps = [...this.children.values()]
      .filter((child) => !child.isIdle)
      .map((child): PathStep => {
        const { nodeKind, namespace, local } = child.test;
        const marks = { passing: child.isPassing || undefined, record: child === record || undefined };
        return { axis: child.axis, nodeKind, namespace, local, ...marks, ...child.toPathMap(record) };
      });
    return steps.length === 0 ? {} : { steps };
  }

  /** Whether it keeps no node. */
  get isIdle(): boolean {
    return this.isPassing && !this.needsSubtree && [...this.children.values()].every((child) => child.isIdle);
  }
}
