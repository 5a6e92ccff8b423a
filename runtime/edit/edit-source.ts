import { checkDocumentChildren } from "../update/document-children.js";
import type { TreeChanges } from "../update/tree-changes.js";
import { walkChanges } from "../update/walk.js";
import { Assembly } from "./assembly.js";
import { Editor } from "./editor.js";
import { expandEntities, keepExpanded } from "./expansion.js";
import { lineEndOf } from "./lines.js";
import { NewText } from "./new-text.js";
import type { Source } from "./source.js";
import { Splices } from "./splices.js";

/** The source with the changes to its document, and every other byte as it was. */
export function editSource(source: Source, changes: TreeChanges, laysOut: boolean): string | Uint8Array {
  const { text, bytes, encoding } = source;
  const { tree, handle } = source.document.xqcItem;
  checkDocumentChildren(changes, handle, "an XML file", false);
  const newText = new NewText(lineEndOf(text) ?? "\n", encoding.canEncode);
  const expansion = expandEntities(text, tree.doctype, newText);
  const splices = new Splices(expansion.expanded);
  walkChanges(changes, handle, new Editor({ changes, splices, newText, laysOut }));
  if (splices.all.length === 0) return bytes === undefined ? text : new Uint8Array(bytes);

  const assembly = new Assembly(source);
  let kept = 0;
  for (const splice of splices.all) {
    keepExpanded(expansion, kept, splice.start, assembly);
    assembly.add(splice.text);
    kept = splice.end;
  }
  keepExpanded(expansion, kept, expansion.expanded.length, assembly);
  return assembly.finish();
}
