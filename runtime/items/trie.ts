import type { NativeKey } from "./maps/key.js";

/** A persistent hash trie: an update copies one path. */
export type Trie<T> = Branch<T> | Leaf<T> | undefined;

type Branch<T> = Trie<T>[];

interface Leaf<T> {
  readonly hash: number;
  readonly key: NativeKey;
  readonly value: T;
  /** Another key with the very same hash. */
  readonly next: Leaf<T> | undefined;
}

const BITS = 4;
const WIDTH = 16;

/** FNV-1a, but a 32-bit integer is its own hash. */
function hashOf(key: NativeKey): number {
  if (typeof key === "number" && (key | 0) === key) return key;
  const text = String(key);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash ^ (hash >>> 15);
}

function branchIndex(hash: number, shift: number): number {
  return (hash >>> shift) & (WIDTH - 1);
}

export function trieGet<T>(trie: Trie<T>, key: NativeKey): T | undefined {
  const hash = hashOf(key);
  let node = trie;
  for (let shift = 0; Array.isArray(node); shift += BITS) node = node[branchIndex(hash, shift)];
  while (node !== undefined && node.key !== key) node = node.next;
  return node?.value;
}

/** The value `undefined` removes the key. */
export function trieSet<T>(trie: Trie<T>, key: NativeKey, value: T | undefined): Trie<T> {
  return update(trie, 0, hashOf(key), key, value);
}

function update<T>(node: Trie<T>, shift: number, hash: number, key: NativeKey, value: T | undefined): Trie<T> {
  let branch: Branch<T>;
  if (Array.isArray(node)) {
    branch = node.slice();
  } else if (node === undefined || node.hash === hash) {
    const next = withoutKey(node, key);
    return value === undefined ? next : { hash, key, value, next };
  } else {
    branch = new Array<Trie<T>>(WIDTH).fill(undefined);
    branch[branchIndex(node.hash, shift)] = node;
  }
  const index = branchIndex(hash, shift);
  branch[index] = update(branch[index], shift + BITS, hash, key, value);
  return value === undefined && branch.every((child) => child === undefined) ? undefined : branch;
}

function withoutKey<T>(leaf: Leaf<T> | undefined, key: NativeKey): Leaf<T> | undefined {
  if (leaf === undefined) return undefined;
  return leaf.key === key ? leaf.next : { ...leaf, next: withoutKey(leaf.next, key) };
}

export function collectValues<T>(trie: Trie<T>, values: T[]): T[] {
  if (Array.isArray(trie)) {
    for (const child of trie) collectValues(child, values);
  } else {
    for (let leaf = trie; leaf !== undefined; leaf = leaf.next) values.push(leaf.value);
  }
  return values;
}
