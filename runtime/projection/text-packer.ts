import { detach } from "../text/text-buffer.js";
import { RECORD, SOURCE, START, STOP, TAG } from "../tree/native/layout.js";
import type { RecordWriter } from "../tree/native/record-writer.js";
import { TEXT } from "../tree/tree.js";

/** How many buffers of the source a tree may hold on to between two packings. */
const MOST_LOOSE_TEXTS = 32;

/** Keeps a packed string far below the longest that an engine allows. */
const PACK_LENGTH = 2 ** 24;

/** Moves the values of a tree's newest nodes into strings of their own, which frees the source text around them. */
export class TextPacker {
  /** The first node, and the first of the tree's texts, that are not packed. */
  #node = 0;
  #text = 1;
  readonly #writer: RecordWriter;

  constructor(writer: RecordWriter) {
    this.#writer = writer;
  }

  packIfDue(): void {
    if (this.#writer.tree.texts.length - this.#text > MOST_LOOSE_TEXTS) this.pack(false);
  }

  pack(isFinished: boolean): void {
    const { records, texts } = this.#writer.tree;
    const end = this.#writer.size * RECORD;
    // A last text node may still grow, and is left for the next time.
    const settled = !isFinished && records[end - RECORD + TAG] === TEXT ? end - RECORD : end;
    const packs: string[] = [];
    while (this.#node < settled) packs.push(detach(this.#gather(settled, this.#text + packs.length)));
    const growing = settled < end ? texts[~records[settled + SOURCE]] : undefined;
    texts.length = this.#text;
    for (const pack of packs) texts.push(pack);
    this.#text = texts.length;
    if (growing !== undefined) records[settled + SOURCE] = ~(texts.push(growing) - 1);
  }

  /** Joins the next values, and points their nodes at the result, which will be the text with this index. */
  #gather(end: number, index: number): string {
    const { tree } = this.#writer;
    const { records } = tree;
    const values: string[] = [];
    let length = 0;
    for (; this.#node < end && length < PACK_LENGTH; this.#node += RECORD) {
      const node = this.#node;
      if (records[node + SOURCE] >= 0) continue;
      const value = tree.stringValue(node);
      values.push(value);
      records[node + SOURCE] = ~index;
      records[node + START] = length;
      length += value.length;
      records[node + STOP] = length;
    }
    return values.join("");
  }
}
