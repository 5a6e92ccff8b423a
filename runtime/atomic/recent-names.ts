// A copy of a document computes the same few names again and again, and what reads a name keeps its work by the name.
import { detach } from "../text/text-buffer.js";
import { QName } from "./qname.js";
import { splitLexicalQName } from "./xml-names.js";

const MOST_REMEMBERED = 1000;

/** By `prefix:local`, the latest name in a namespace and the latest in none. */
const qualified = /* @__PURE__ */ new Map<string, QName>();
const unqualified = /* @__PURE__ */ new Map<string, QName>();

/** The name that is written `prefix:local` or `local`; `undefined` if the text is neither. */
export function recentName(namespace: string, lexical: string): QName | undefined {
  const names = namespace === "" ? unqualified : qualified;
  const known = names.get(lexical);
  if (known?.namespace === namespace) return known;
  // The texts may be slices, which would keep a whole document alive.
  const text = detach(lexical);
  const parts = splitLexicalQName(text);
  if (parts === undefined) return undefined;
  const name = new QName(detach(namespace), parts[1], parts[0]);
  if (names.size === MOST_REMEMBERED) names.clear();
  names.set(text, name);
  return name;
}
