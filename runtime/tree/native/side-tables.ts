import type { NamespaceBindings, QName } from "../../atomic/qname.js";
import type { Location } from "../../errors/errors.js";
import { NONE } from "../tree.js";
import { NEXT_NAMED, RECORD } from "./layout.js";
import type { NameEntry } from "./name-table.js";
import type { NativeTree } from "./native-tree.js";

// What a new node adds to a tree besides its own record.

export const chainElement = (tree: NativeTree, element: number, entry: NameEntry): void => {
  tree.records[element + NEXT_NAMED] = 0;
  if (entry.last === NONE) entry.first = element;
  else tree.records[entry.last + NEXT_NAMED] = element;
  entry.last = element;
};

export const keepPrefix = (tree: NativeTree, node: number, entry: NameEntry, name: QName): void => {
  if (entry.name === name || entry.name?.prefix === name.prefix) return;
  tree.aliases ??= new Map();
  tree.aliases.set(node, name);
};

export const keepNamespaces = (tree: NativeTree, element: number, declared: NamespaceBindings): void => {
  tree.declarations ??= new Map();
  tree.declarations.set(element, declared);
};

export const keepLocation = (tree: NativeTree, node: number, location: Location | undefined): void => {
  tree.locations ??= [];
  if (location) tree.locations[node / RECORD] = location;
};

/** Gives the text's index. Many nodes in a row take their values from one piece of source text. */
export const keepText = ({ texts }: NativeTree, text: string, node: number): number => {
  const last = texts.length - 1;
  if (texts[last] !== text) return texts.push(text) - 1;
  // An equal string takes its twin's place, so that later comparisons read neither. Not each time: the store is slow.
  if (node % 16 === 0) texts[last] = text;
  return last;
};
