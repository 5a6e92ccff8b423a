// Takes the place of ../platform.ts in the entries that Node loads.
import type { XQueryError } from "../../errors/errors.js";
import { latestRead } from "../../tree/latest-read.js";
import { ATTRIBUTE, type Handle, NONE, nameTest, type Tree } from "../../tree/tree.js";

/** Adds to an error about a value where the node with that value is. */
export function nameCulprit(error: XQueryError): void {
  const { tree } = latestRead;
  const node = tree && /^FO(RG|CA|DT)/.test(error.code) ? findQuoted(tree, latestRead.node, error.message) : NONE;
  if (!tree || node === NONE) return;
  const place = tree.location?.(node);
  error.message += `, at ${pathTo(tree, node)}${place ? ` (${place.file ? `${place.file}:` : "line "}${place.line}:${place.column})` : ""}`;
}

/** Many values may have been read before the first was converted. Those mostly have one name. */
function findQuoted(tree: Tree, latest: Handle, message: string): Handle {
  const name = nameTest(tree.namespaceUri(latest), tree.localName(latest));
  const root = tree.root(latest);
  let candidate = latest;
  for (let node = root; ; node = tree.nextInSubtree(node, root)) {
    if (candidate !== NONE && message.includes(`"${tree.stringValue(candidate).slice(0, 60)}"`)) return candidate;
    if (node === NONE) return NONE;
    candidate = tree.hasName(node, name) ? node : tree.attribute(node, name);
  }
}

/** A tree that holds only a part of its document cannot tell positions. */
function pathTo(tree: Tree, node: Handle): string {
  let path = "";
  for (let step = node; step !== NONE; step = tree.parent(step)) {
    const name = tree.name(step);
    if (!name) continue;
    let position = 0;
    for (let sibling = step; sibling !== NONE && !tree.checkUse; sibling = tree.previousSibling(sibling)) {
      if (tree.name(sibling)?.equals(name)) position++;
    }
    path = `/${tree.kind(step) === ATTRIBUTE ? "@" : ""}${name}${position > 1 ? `[${position}]` : ""}${path}`;
  }
  return path || "/";
}
