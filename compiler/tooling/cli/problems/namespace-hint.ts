import type { NameTest } from "../../../../runtime/tree/tree.js";
import type { Module } from "../../../expression/module.js";
import type { Language } from "../../../options.js";
import {
  describeMiss,
  findNamespaceMiss,
  type NamespaceMiss,
  OPENING_BYTES,
  remedyInSource,
  soughtNames,
} from "../../../present/namespace-miss.js";
import type { Chunks } from "../input/input-chunks.js";
import type { Tell } from "../standard-streams.js";

function quoteForShell(word: string): string {
  return `'${word.replace(/\p{Cc}/gu, " ").replaceAll("'", "'\\''")}'`;
}

function remedyByOption({ local, actual }: NamespaceMiss): string {
  const prefixed = `--namespace ${quoteForShell(`p=${actual}`)} and write p:${local}`;
  return `Add --any-namespace, or --namespace ${quoteForShell(`=${actual}`)}, or ${prefixed}.`;
}

/** Gives a hint, once, when a query misses elements only for their namespace. */
export class NamespaceWatch {
  private sought: readonly NameTest[];

  constructor(
    module: Module,
    private readonly tell: Tell,
    private readonly language?: Language,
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
    const miss = findNamespaceMiss(this.sought, Buffer.concat(opening));
    if (miss === undefined) return;
    const remedy = remedyInSource(miss, this.language) ?? remedyByOption(miss);
    this.tell(`hint: ${describeMiss(miss, this.language)}\n  ${remedy}`);
    this.sought = [];
  }
}
