import { expandedName, type QName } from "../atomic/qname.js";
import type { DynamicContext, RunState } from "../run/context.js";
import { FUNCTION_NAMESPACE } from "../text/namespaces.js";
import type { NodeItem } from "../tree/node-item.js";
import { nameOf } from "../tree/replay.js";
import {
  ATTRIBUTE,
  COMMENT,
  DOCUMENT,
  ELEMENT,
  type Handle,
  NAMESPACE,
  NONE,
  type NodeKind,
  TEXT,
  type Tree,
} from "../tree/tree.js";

/** What is known of one tree's paths, so that those of many siblings take linear time. */
class Paths {
  /** Each child's position among the siblings that pass its test. */
  private readonly positions = new Map<Handle, number>();
  private readonly tests = new Map<QName, string>();
  /** The node that was asked for last and its ancestors, outermost first, with the path of each from the root. */
  private readonly lineage: Handle[] = [];
  private readonly paths: string[] = [""];

  constructor(private readonly tree: Tree) {}

  fromRoot(node: Handle): string {
    const { tree, lineage, paths } = this;
    const upward: Handle[] = [];
    for (let handle = node; tree.parent(handle) !== NONE; handle = tree.parent(handle)) upward.push(handle);
    for (const [depth, handle] of upward.reverse().entries()) {
      if (lineage[depth] === handle) continue;
      lineage.length = depth;
      lineage.push(handle);
      paths[depth + 1] = `${paths[depth]}/${this.stepTo(handle)}`;
    }
    return paths[upward.length];
  }

  private stepTo(node: Handle): string {
    const { tree, positions } = this;
    const kind = tree.kind(node);
    const local = tree.localName(node);
    if (kind === ATTRIBUTE) return `@${tree.namespaceUri(node) === "" ? local : expandedName(nameOf(tree, node))}`;
    if (kind === NAMESPACE) return `namespace::${local || `*[Q{${FUNCTION_NAMESPACE}}local-name()=""]`}`;
    if (!positions.has(node)) this.numberChildren(tree.parent(node), kind);
    return `${this.testOf(node, kind)}[${positions.get(node)}]`;
  }

  private testOf(child: Handle, kind: NodeKind): string {
    const { tree, tests } = this;
    if (kind === TEXT) return "text()";
    if (kind !== ELEMENT) return kind === COMMENT ? "comment()" : `processing-instruction(${tree.localName(child)})`;
    const name = nameOf(tree, child);
    if (!tests.has(name)) tests.set(name, expandedName(name));
    return tests.get(name) ?? "";
  }

  private numberChildren(parent: Handle, kind: NodeKind): void {
    const { tree } = this;
    const counts = new Map<string, number>();
    for (let child = tree.firstChild(parent); child !== NONE; child = tree.nextSibling(child)) {
      if (tree.kind(child) !== kind) continue;
      const test = this.testOf(child, kind);
      const position = (counts.get(test) ?? 0) + 1;
      counts.set(test, position);
      this.positions.set(child, position);
    }
  }
}

const PATHS: RunState<WeakMap<Tree, Paths>> = { create: () => new WeakMap() };

export function pathToNode(context: DynamicContext, node: NodeItem | undefined): string | undefined {
  if (node === undefined) return undefined;
  const { tree, handle } = node;
  const byTree = context.state(PATHS);
  const paths = byTree.get(tree) ?? new Paths(tree);
  byTree.set(tree, paths);
  const path = paths.fromRoot(handle);
  return tree.kind(tree.root(handle)) === DOCUMENT ? path || "/" : `Q{${FUNCTION_NAMESPACE}}root()${path}`;
}
