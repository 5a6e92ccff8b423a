import { XML_NAMESPACE } from "../text/namespaces.js";
import { type Handle, NONE, nameTest, TEXT, type Tree } from "../tree/tree.js";
import { countChildren, holdersWithin } from "../update/document-children.js";
import type { TreeChanges } from "../update/tree-changes.js";

const XML_SPACE = /* @__PURE__ */ nameTest(XML_NAMESPACE, "space");
const NOT_SPACE = /[^ \t\n\r]/;

/** What an element's white space says of the lines of its children. */
export interface ContentLines {
  /** That of the first child that starts a line. */
  readonly indentation: string | undefined;
  readonly hasChildren: boolean;
  readonly hasLineEnd: boolean;
}

export function preservesSpace(tree: Tree, element: Handle, inherited: boolean): boolean {
  const attribute = tree.attribute(element, XML_SPACE);
  return attribute === NONE ? inherited : tree.hasValue(attribute, "preserve");
}

/** `undefined` for mixed content, and where the updates add or change text, since they then see to the layout. */
export function contentLines(changes: TreeChanges, element: Handle): ContentLines | undefined {
  const { tree } = changes;
  let indentation: string | undefined;
  let hasChildren = false;
  let hasLineEnd = false;
  for (let child = tree.firstChild(element); child !== NONE; child = tree.nextSibling(child)) {
    if (tree.kind(child) !== TEXT) {
      hasChildren = true;
      continue;
    }
    const space = tree.stringValue(child);
    if (NOT_SPACE.test(space) || changes.of(child) !== undefined) return undefined;
    const lineStart = space.lastIndexOf("\n") + 1;
    if (lineStart === 0) continue;
    hasLineEnd = true;
    if (tree.nextSibling(child) !== NONE) indentation ??= space.slice(lineStart);
  }
  return countChildren(holdersWithin(changes, element), TEXT) > 0
    ? undefined
    : { indentation, hasChildren, hasLineEnd };
}

/** One level deeper than `own`, by the step from `outer` to it. */
export function deeperIndentation(own: string, outer: string | undefined): string {
  return own + (outer !== undefined && own.startsWith(outer) ? own.slice(outer.length) : "  ");
}
