import type { NodeItem } from "../../../runtime/tree/node-item.js";
import { ELEMENT, type Handle, type NameTest, NONE, nameTest } from "../../../runtime/tree/tree.js";
import type { Expression } from "../../expression/expression.js";
import type { Module } from "../../expression/module.js";
import { children } from "../../expression/traverse.js";

/** The element names that a query's steps look for. */
export function soughtNames({ body, functions, globals }: Module): NameTest[] {
  const names = new Map<string, NameTest>();
  const roots = [body, ...functions.map((declared) => declared.body), ...globals.map(({ value }) => value)];
  const pending: Expression[] = roots.filter((root) => root !== undefined);
  for (const expression of pending) {
    for (const child of children(expression)) pending.push(child);
    if (expression.kind !== "AxisStep" || expression.test.kind !== "node") continue;
    const { nodeKind, namespace, local } = expression.test;
    if (nodeKind !== ELEMENT || namespace === undefined || local === undefined) continue;
    names.set(`Q{${namespace}}${local}`, nameTest(namespace, local));
  }
  return [...names.values()];
}

function describeNamespace(uri: string): string {
  return uri === "" ? "no namespace" : `the namespace ${JSON.stringify(uri)}`;
}

function quoteForShell(word: string): string {
  return `'${word.replace(/\p{Cc}/gu, " ").replaceAll("'", "'\\''")}'`;
}

function describeMiss({ namespace, local }: NameTest, actual: string): string {
  const problem = `hint: the query looks for <${local}> in ${describeNamespace(namespace)}, but the document has it in ${describeNamespace(actual)}.`;
  if (namespace !== "") return `${problem}\n  Correct the query's namespace, or write *:${local} to match it in any.`;
  const prefixed = `--namespace ${quoteForShell(`p=${actual}`)} and write p:${local}`;
  return `${problem}\n  Add --any-namespace, or --namespace ${quoteForShell(`=${actual}`)}, or ${prefixed}.`;
}

/** Explains the first element that a name would have matched but for its namespace, if that name matches no other. */
export function namespaceHint(names: readonly NameTest[], { tree, handle: root }: NodeItem): string | undefined {
  const suspects = tree.isNamespaceFree ? names.filter(({ namespace }) => namespace !== "") : names;
  const unmatched = suspects.filter((name) => tree.firstDescendant(root, name) === NONE);
  if (unmatched.length === 0) return undefined;
  const byLocalName = new Map(unmatched.map((name) => [name.local, name]));
  // A query that asks for the name in the document's namespace too knows of both.
  const isSought = (node: Handle): boolean => names.some((name) => tree.hasName(node, name));
  for (let node: Handle = root; node !== NONE; node = tree.nextInSubtree(node, root)) {
    const name = tree.kind(node) === ELEMENT ? byLocalName.get(tree.localName(node)) : undefined;
    if (name !== undefined && !isSought(node)) return describeMiss(name, tree.namespaceUri(node));
  }
  return undefined;
}
