import { QName } from "../atomic/qname.js";
import { detach } from "../text/text-buffer.js";
import type { NameEntry } from "../tree/native/name-table.js";
import { ATTRIBUTE, ELEMENT } from "../tree/tree.js";
import { refuse } from "./errors.js";
import { HASH_FACTOR, HASH_MASK, SLOT_MASK } from "./name-hash.js";
import { type Binding, bindingOf } from "./namespace-scope.js";
import { match, readQName, TOKEN } from "./scanner.js";
import type { Scanner } from "./state.js";

/** What the DTD says of one element's attributes. */
export interface DeclaredAttributes {
  /** Those whose type is not CDATA, so that spaces in them collapse. */
  readonly tokenized: Set<string>;
  readonly defaults: (readonly [name: string, value: string])[];
}

export type NameKind = typeof ELEMENT | typeof ATTRIBUTE;

/** An element or attribute name as written. There is one object a name, which caches all that is known of it. */
export interface XmlName {
  /** With its prefix. */
  readonly raw: string;
  /** The same, in a form that is quicker to compare with. */
  readonly codes: readonly number[];
  /** Its index in `NameSet.list`. */
  readonly number: number;
  readonly hash: number;
  /** The next name in its slot. */
  readonly next: XmlName | undefined;
  readonly binding: Binding;
  /** For an attribute with a prefix, the name without it. */
  readonly unprefixed: XmlName | undefined;
  /** `xmlns` or `xmlns:prefix`. */
  readonly isXmlns: boolean;
  /** With the namespace that the prefix had when the name last occurred. */
  qname: QName;
  /** While its prefix has this URI, the name needs no check and may be part of a plain run. */
  plainUri: string | undefined;
  /** Its entry in the name table of the tree with the id `treeId`. */
  entry: NameEntry | undefined;
  treeId: number;
  /** The number of the tag that last had this attribute. */
  lastTag: number;
}

/** The names that a document has had. */
export interface NameSet {
  readonly byText: Readonly<Record<NameKind, Map<string, XmlName>>>;
  readonly list: XmlName[];
  /** Chains of names, by the last bits of their hashes. */
  readonly slots: (XmlName | undefined)[];
}

/** Later names get no slot, which keeps the chains short. */
export const MOST_NAMES = 4096;

export function createNameSet(): NameSet {
  return { byText: { [ELEMENT]: new Map(), [ATTRIBUTE]: new Map() }, list: [], slots: new Array(SLOT_MASK + 1) };
}

/** An attribute without a prefix is in no namespace. */
const NO_BINDING: Binding = { prefix: "", uri: "" };

/** Reads the name that starts at `start`. Its characters are checked only the first time. */
export function readXmlName(scanner: Scanner, kind: NameKind, start: number): XmlName {
  scanner.at = start;
  const known = scanner.names.byText[kind].get(match(scanner, TOKEN) ?? "");
  if (known) return known;
  scanner.at = start;
  return nameOf(scanner, kind, readQName(scanner));
}

export function nameOf(scanner: Scanner, kind: NameKind, text: string): XmlName {
  const { byText, list, slots } = scanner.names;
  const known = byText[kind].get(text);
  if (known) return known;
  const raw = detach(text);
  const colon = raw.indexOf(":");
  const prefix = colon < 0 ? "" : raw.slice(0, colon);
  const local = raw.slice(colon + 1);
  const binding = kind === ATTRIBUTE && !prefix ? NO_BINDING : bindingOf(scanner, prefix);
  const unprefixed = kind === ATTRIBUTE && prefix ? nameOf(scanner, kind, local) : undefined;
  const codes = raw.split("").map((character) => character.charCodeAt(0));
  const hash = codes.reduce((sum, code) => (sum * HASH_FACTOR + code) & HASH_MASK, kind);
  const name: XmlName = {
    raw,
    codes,
    number: list.length,
    hash,
    next: slots[hash & SLOT_MASK],
    binding,
    unprefixed,
    isXmlns: (prefix || raw) === "xmlns",
    qname: new QName(binding.uri, local, prefix),
    plainUri: undefined,
    entry: undefined,
    treeId: 0,
    lastTag: 0,
  };
  byText[kind].set(raw, name);
  list.push(name);
  if (list.length <= MOST_NAMES) slots[hash & SLOT_MASK] = name;
  return name;
}

/** Brings a name's `qname` up to date. */
export function resolveName(scanner: Scanner, name: XmlName): void {
  const { prefix, uri } = name.binding;
  if (uri === "" && prefix !== "") refuse(scanner, `the prefix "${prefix}" is not bound: add xmlns:${prefix}="…"`);
  if (name.qname.namespace !== uri) {
    name.qname = new QName(uri, name.qname.local, prefix);
    name.treeId = 0;
  }
  if (name.raw !== "xml:id" && !scanner.declared.has(name.raw)) name.plainUri = uri;
}
