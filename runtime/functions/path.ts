import { expandedName } from "../atomic/qname.js";
import type { DynamicContext, RunState } from "../run/context.js";
import { FUNCTION_NAMESPACE } from "../text/namespaces.js";
import type { NodeItem } from "../tree/node-item.js";
import { nameOf } from "../tree/replay.js";
import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, type Handle, NAMESPACE, NONE, TEXT, type Tree } from "../tree/tree.js";

type Positions = Map<Handle, number>;

/** Each child's position among the siblings that pass its test, so that the paths of many siblings take linear time. */
const POSITIONS: RunState<WeakMap<Tree, Positions>> = { create: () => new WeakMap() };

export function pathToNode(context: DynamicContext, node: NodeItem | undefined): string | undefined {
  if (node === undefined) return undefined;
  const { tree } = node;
  const positionsByTree = context.state(POSITIONS);
  const positions = positionsByTree.get(tree) ?? new Map<Handle, number>();
  positionsByTree.set(tree, positions);
  const steps: string[] = [];
  let handle = node.handle;
  for (; tree.parent(handle) !== NONE; handle = tree.parent(handle)) steps.push(`/${stepTo(tree, handle, positions)}`);
  const path = steps.reverse().join("");
  return tree.kind(handle) === DOCUMENT ? path || "/" : `Q{${FUNCTION_NAMESPACE}}root()${path}`;
}

function stepTo(tree: Tree, node: Handle, positions: Positions): string {
  const kind = tree.kind(node);
  const local = tree.localName(node);
  if (kind === ATTRIBUTE) return `@${tree.namespaceUri(node) === "" ? local : expandedName(nameOf(tree, node))}`;
  if (kind === NAMESPACE) return `namespace::${local || `*[Q{${FUNCTION_NAMESPACE}}local-name()=""]`}`;
  if (!positions.has(node)) numberChildren(tree, tree.parent(node), positions);
  return `${childTest(tree, node)}[${positions.get(node)}]`;
}

function childTest(tree: Tree, child: Handle): string {
  const kind = tree.kind(child);
  if (kind === ELEMENT) return expandedName(nameOf(tree, child));
  if (kind === TEXT) return "text()";
  return kind === COMMENT ? "comment()" : `processing-instruction(${tree.localName(child)})`;
}

function numberChildren(tree: Tree, parent: Handle, positions: Positions): void {
  const counts = new Map<string, number>();
  for (let child = tree.firstChild(parent); child !== NONE; child = tree.nextSibling(child)) {
    const test = childTest(tree, child);
    const position = (counts.get(test) ?? 0) + 1;
    counts.set(test, position);
    positions.set(child, position);
  }
}
