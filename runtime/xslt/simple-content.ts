import { atomizeSequence } from "../items/atomize.js";
import { isNode } from "../items/item.js";
import { itemAt, type Sequence } from "../items/sequence.js";
import { limitString } from "../limits/limits.js";
import { TEXT } from "../tree/tree.js";

/** XSLT 3.0 §5.7.2: empty text nodes go, and neighbouring ones are joined without the separator. */
export function simpleContent(content: Sequence, separator: string): string {
  if (content.length === 1) {
    const only = itemAt(content, 0);
    if (typeof only === "string") return only;
    if (isNode(only)) return only.tree.stringValue(only.handle);
  }
  let result: string | undefined;
  let isAfterText = false;
  for (const item of content) {
    if (isNode(item)) {
      const text = item.tree.stringValue(item.handle);
      const isText = item.tree.kind(item.handle) === TEXT;
      if (isText && text === "") continue;
      result = joined(result, isText && isAfterText ? "" : separator, text);
      isAfterText = isText;
    } else {
      for (const value of atomizeSequence([item])) result = joined(result, separator, String(value));
      isAfterText = false;
    }
  }
  return result ?? "";
}

function joined(before: string | undefined, separator: string, text: string): string {
  return before === undefined ? text : limitString(before + separator + text);
}
