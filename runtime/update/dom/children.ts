import { isText } from "../../tree/dom/dom-node.js";
import { TEXT } from "../../tree/tree.js";
import { documentOf, type Journal, type MutableNode } from "./journal.js";

/** The DOM nodes that one child stands for: text may be several. */
export function piecesOf(child: MutableNode): MutableNode[] {
  const pieces = [child];
  if (!isText(child)) return pieces;
  for (let next = child.nextSibling; next !== null && isText(next); next = next.nextSibling) pieces.push(next);
  return pieces;
}

export function childrenOf(parent: MutableNode): MutableNode[] {
  const children: MutableNode[] = [];
  for (let child = parent.firstChild; child !== null; child = child.nextSibling) children.push(child);
  return children;
}

/** Puts `nodes` in the place of the neighbours `old`, or at the end if there are none. */
export function replaceChildren(
  journal: Journal,
  parent: MutableNode,
  old: readonly MutableNode[],
  nodes: readonly MutableNode[],
): void {
  const reference = old.at(-1)?.nextSibling ?? null;
  for (const node of old) journal.remove(node);
  for (const node of nodes) journal.insert(parent, node, reference);
}

/** Puts text in the place of `old`. One text node or CDATA section stays the node that it is. */
export function replaceByText(journal: Journal, parent: MutableNode, old: readonly MutableNode[], text: string): void {
  const canHold = old.length === 1 && isText(old[0]) && (old[0].nodeType === TEXT || !text.includes("]]>"));
  if (canHold && text !== "") journal.setValue(old[0], text);
  else replaceChildren(journal, parent, old, text === "" ? [] : [documentOf(parent).createTextNode(text)]);
}

export function joinAdjacentText(journal: Journal, parent: MutableNode): void {
  let run: MutableNode[] = [];
  for (const child of [...childrenOf(parent), undefined]) {
    if (child?.nodeType === TEXT) {
      run.push(child);
      continue;
    }
    if (run.length > 1) journal.setValue(run[0], run.map(({ nodeValue }) => nodeValue).join(""));
    for (const joined of run.slice(1)) journal.remove(joined);
    run = [];
  }
}
