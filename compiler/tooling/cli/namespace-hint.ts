import type { QName } from "../../../runtime/atomic/qname.js";
import { ELEMENT, type NameTest, nameTest } from "../../../runtime/tree/tree.js";
import { evidentEncoding } from "../../../runtime/xml/decode.js";
import { elementNamesIn } from "../../../runtime/xml/element-names.js";
import { bodiesOf } from "../../expression/declarations.js";
import type { Module } from "../../expression/module.js";
import { children } from "../../expression/traverse.js";
import type { Chunks } from "./input-chunks.js";
import type { Tell } from "./standard-streams.js";

/** Projection builds none of the elements that a query misses, so the start of the text is read a second time. */
const OPENING_BYTES = 1 << 18;

/** The element names that a query's steps look for. */
function soughtNames(module: Module): NameTest[] {
  const names = new Map<string, NameTest>();
  const pending = bodiesOf(module);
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
function namespaceHint(sought: readonly NameTest[], opening: Buffer): string | undefined {
  const mayDeclare = opening.includes("xmlns") || evidentEncoding(opening) !== undefined;
  if (!mayDeclare && sought.every(({ namespace }) => namespace === "")) return undefined;
  const present = elementNamesIn(opening);
  const matches = (test: NameTest, name: QName): boolean =>
    test.local === name.local && test.namespace === name.namespace;
  const unmatched = sought.filter((test) => !present.some((name) => matches(test, name)));
  for (const name of present) {
    const missed = unmatched.find(({ local }) => local === name.local);
    // A query that asks for the name in the document's namespace too knows of both.
    if (missed !== undefined && !sought.some((test) => matches(test, name)))
      return describeMiss(missed, name.namespace);
  }
  return undefined;
}

/** Gives a hint, once, when a query misses elements only for their namespace. */
export class NamespaceWatch {
  private sought: readonly NameTest[];

  constructor(
    module: Module,
    private readonly tell: Tell,
  ) {
    this.sought = soughtNames(module);
  }

  /** Passes a document's chunks on. */
  async *watch(chunks: Chunks): AsyncGenerator<Buffer, void> {
    const opening: Buffer[] = [];
    let room = this.sought.length === 0 ? 0 : OPENING_BYTES;
    for await (const chunk of chunks) {
      if (room > 0) {
        opening.push(chunk);
        room -= chunk.length;
        if (room <= 0) this.judge(opening.splice(0));
      }
      yield chunk;
    }
    if (room > 0) this.judge(opening);
  }

  private judge(opening: readonly Buffer[]): void {
    const hint = namespaceHint(this.sought, Buffer.concat(opening));
    if (hint === undefined) return;
    this.tell(hint);
    this.sought = [];
  }
}
