import { splitOnWhitespace, trimWhitespace } from "../atomic/whitespace.js";
import type { Collation } from "../compare/collation.js";

export function contains(text = "", part = "", collation?: Collation): boolean {
  return collation === undefined ? text.includes(part) : collation.find(text, part) !== undefined;
}

export function startsWith(text = "", prefix = "", collation?: Collation): boolean {
  return collation === undefined ? text.startsWith(prefix) : collation.startsWith(text, prefix);
}

export function endsWith(text = "", suffix = "", collation?: Collation): boolean {
  return collation === undefined ? text.endsWith(suffix) : collation.endsWith(text, suffix);
}

export function substringBefore(text = "", part = "", collation?: Collation): string {
  const start = collation === undefined ? text.indexOf(part) : (collation.find(text, part)?.start ?? -1);
  return start < 0 ? "" : text.slice(0, start);
}

export function substringAfter(text = "", part = "", collation?: Collation): string {
  if (collation !== undefined) return text.slice(collation.find(text, part)?.end ?? text.length);
  const start = text.indexOf(part);
  return start < 0 ? "" : text.slice(start + part.length);
}

export function containsToken(lists: readonly string[], token: string, collation?: Collation): boolean {
  const wanted = trimWhitespace(token);
  if (wanted === "") return false;
  if (collation === undefined) {
    return lists.some((list) => list.includes(wanted) && splitOnWhitespace(list).includes(wanted));
  }
  return lists.some((list) => splitOnWhitespace(list).some((candidate) => collation.compare(candidate, wanted) === 0));
}
