import { QName } from "../atomic/qname.js";
import { COLON, GREATER_THAN, HYPHEN, SLASH } from "../text/characters.js";
import { detach } from "../text/text-buffer.js";
import type { NameEntry } from "../tree/native/name-table.js";
import { refuse } from "./errors.js";
import { type Binding, bindingOf } from "./namespace-scope.js";
import { readQName } from "./scanner.js";
import type { Scanner } from "./state.js";

/** What the DTD says of one element's attributes. */
export interface DeclaredAttributes {
  /** Those whose type is not CDATA, so that spaces in them collapse. */
  readonly tokenized: Set<string>;
  readonly defaults: (readonly [name: string, value: string])[];
}

/** The name that came next at such a place last time, and so most likely will again. */
interface Guess {
  follower: XmlName | undefined;
}

const createGuess = (): Guess => ({ follower: undefined });

/** An element or attribute name as written. There is one object a name, which caches all that is known of it. */
export interface XmlName {
  /** With its prefix. */
  readonly raw: string;
  /** The same, in a form that is quicker to compare with. */
  readonly codes: readonly number[];
  readonly binding: Binding;
  /** `xmlns` or `xmlns:prefix`. */
  readonly isXmlns: boolean;
  readonly isXmlId: boolean;
  /** With the namespace that the prefix had when the name last occurred. */
  qname: QName;
  /** Its entry in the name table of the tree with the id `treeId`. */
  entry: NameEntry | undefined;
  treeId: number;
  /** Its part of a record's tag in that tree, if a node with this name needs no more than its record; else 0. */
  plainTag: number;
  /** The tag that last had this attribute: its number or, in a plain run, the complement of its handle. */
  lastTag: number;
  declared: DeclaredAttributes | undefined;
  readonly afterName: Guess;
  readonly afterEnd: Guess;
}

export const isWrittenAt = ({ codes }: XmlName, text: string, start: number): boolean => {
  for (let index = 0; index < codes.length; index++) {
    if (text.charCodeAt(start + index) !== codes[index]) return false;
  }
  return true;
};

/** Brings a name's `qname` up to date. */
export const resolveName = (scanner: Scanner, name: XmlName): void => {
  const { prefix, uri } = name.binding;
  if (uri === "" && prefix !== "") refuse(scanner, `the prefix "${prefix}" is not bound: add xmlns:${prefix}="…"`);
  if (name.qname.namespace === uri) return;
  name.qname = new QName(uri, name.qname.local, prefix);
  name.treeId = 0;
};

const endsName = (code: number): boolean => code <= GREATER_THAN && (code < HYPHEN || code > COLON || code === SLASH);

const CACHE_SIZE = 512;

/** The element names, or the attribute names, of a document. Reading a known name allocates nothing. */
export interface NameSet {
  readonly unprefixed: Binding;
  readonly byText: Map<string, XmlName>;
  readonly byHash: (XmlName | undefined)[];
  latest: Guess;
}

export const createNameSet = (unprefixed: Binding): NameSet => {
  return { unprefixed, byText: new Map(), byHash: new Array(CACHE_SIZE), latest: createGuess() };
};

/** The name that starts at `start`. Its characters are checked only the first time. */
export const readXmlName = (scanner: Scanner, set: NameSet, start: number): XmlName => {
  const { text } = scanner;
  const { latest } = set;
  let name = latest.follower;
  if (!name || !isWrittenAt(name, text, start) || !endsName(text.charCodeAt(start + name.codes.length))) {
    name = findName(scanner, set, start);
    latest.follower = name;
  }
  set.latest = name.afterName;
  return name;
};

const findName = (scanner: Scanner, set: NameSet, start: number): XmlName => {
  const { text } = scanner;
  let hash = 0;
  let stop = start;
  for (; stop < text.length; stop++) {
    const code = text.charCodeAt(stop);
    if (endsName(code)) break;
    hash = (hash * 31 + code) & 0xffffff;
  }
  const slot = hash & (CACHE_SIZE - 1);
  const cached = set.byHash[slot];
  if (cached?.raw.length === stop - start && isWrittenAt(cached, text, start)) return cached;
  scanner.at = start;
  const name = set.byText.get(text.slice(start, stop)) ?? nameOf(scanner, set, readQName(scanner));
  set.byHash[slot] = name;
  return name;
};

export const nameOf = (scanner: Scanner, { byText, unprefixed }: NameSet, text: string): XmlName => {
  const known = byText.get(text);
  if (known) return known;
  const raw = detach(text);
  const colon = raw.indexOf(":");
  const binding = colon < 0 ? unprefixed : bindingOf(scanner, raw.slice(0, colon));
  const codes = raw.split("").map((character) => character.charCodeAt(0));
  const name: XmlName = {
    raw,
    codes,
    binding,
    isXmlns: (binding.prefix || raw) === "xmlns",
    isXmlId: raw === "xml:id",
    qname: new QName(binding.uri, raw.slice(colon + 1), binding.prefix),
    entry: undefined,
    treeId: 0,
    plainTag: 0,
    lastTag: 0,
    declared: undefined,
    afterName: createGuess(),
    afterEnd: createGuess(),
  };
  byText.set(raw, name);
  return name;
};
