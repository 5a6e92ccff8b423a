import { QName } from "../atomic/qname.js";
import { detach } from "../text-buffer.js";
import type { NameEntry } from "../tree/native/name-table.js";
import { COLON, GREATER_THAN, HYPHEN, SLASH } from "./characters.js";
import { refuse } from "./errors.js";
import { type Binding, bindingOf, type NamespaceScope } from "./namespace-scope.js";
import { readQName } from "./scanner.js";
import type { Scanner } from "./state.js";

/** What the DTD says of one element's attributes. */
export interface DeclaredAttributes {
  /** Those whose type is not CDATA, so that spaces in them collapse. */
  readonly tokenized: Set<string>;
  readonly defaults: (readonly [name: string, value: string])[];
}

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
  /** The number of the tag that last had this attribute. */
  lastTag: number;
  declared: DeclaredAttributes | undefined;
  /** The name that came after it last time, and so most likely will again. */
  follower: XmlName | undefined;
}

export function isWrittenAt({ codes }: XmlName, text: string, start: number): boolean {
  for (let index = 0; index < codes.length; index++) {
    if (text.charCodeAt(start + index) !== codes[index]) return false;
  }
  return true;
}

/** Brings a name's `qname` up to date. */
export function resolveName(scanner: Scanner, name: XmlName): void {
  const { prefix, uri } = name.binding;
  if (uri === "" && prefix !== "") refuse(scanner, `the prefix "${prefix}" is not bound: add xmlns:${prefix}="…"`);
  if (name.qname.namespace === uri) return;
  name.qname = new QName(uri, name.qname.local, prefix);
  name.treeId = 0;
}

function endsName(code: number): boolean {
  return code <= GREATER_THAN && (code < HYPHEN || code > COLON || code === SLASH);
}

const CACHE_SIZE = 512;

/** The element names, or the attribute names, of a document. Reading a known name allocates nothing. */
export interface NameSet {
  /** The name that starts at `start`. Its characters are checked only the first time. */
  read(start: number): XmlName;
  named(text: string): XmlName;
}

export function createNameSet(scanner: Scanner, scope: NamespaceScope, unprefixed: Binding): NameSet {
  const names = new Map<string, XmlName>();
  const cache = new Array<XmlName | undefined>(CACHE_SIZE);

  let latest: Pick<XmlName, "follower"> = { follower: undefined };

  function read(start: number): XmlName {
    const { text } = scanner;
    let name = latest.follower;
    if (!name || !isWrittenAt(name, text, start) || !endsName(text.charCodeAt(start + name.codes.length))) {
      name = find(text, start);
      latest.follower = name;
    }
    latest = name;
    return name;
  }

  function find(text: string, start: number): XmlName {
    let hash = 0;
    let stop = start;
    for (; stop < text.length; stop++) {
      const code = text.charCodeAt(stop);
      if (endsName(code)) break;
      hash = (hash * 31 + code) & 0xffffff;
    }
    const slot = hash & (CACHE_SIZE - 1);
    const cached = cache[slot];
    if (cached?.raw.length === stop - start && isWrittenAt(cached, text, start)) return cached;
    scanner.at = start;
    const name = names.get(text.slice(start, stop)) ?? named(readQName(scanner));
    cache[slot] = name;
    return name;
  }

  function named(text: string): XmlName {
    const known = names.get(text);
    if (known !== undefined) return known;
    const raw = detach(text);
    const colon = raw.indexOf(":");
    const binding = colon < 0 ? unprefixed : bindingOf(scope, raw.slice(0, colon));
    const name: XmlName = {
      raw,
      codes: raw.split("").map((unit) => unit.charCodeAt(0)),
      binding,
      isXmlns: (binding.prefix || raw) === "xmlns",
      isXmlId: raw === "xml:id",
      qname: new QName(binding.uri, raw.slice(colon + 1), binding.prefix),
      entry: undefined,
      treeId: 0,
      lastTag: 0,
      declared: undefined,
      follower: undefined,
    };
    names.set(raw, name);
    return name;
  }

  return { read, named };
}
