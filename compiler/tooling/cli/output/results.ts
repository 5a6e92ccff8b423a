import { NodeOutput } from "../../../../runtime/output/node-output.js";
import type { Output } from "../../../../runtime/output/output.js";
import type { DynamicContext } from "../../../../runtime/run/context.js";
import { itemToJson } from "../../../present/item-text.js";
import { LineOutput } from "./line-output.js";

export type Write = (data: string | Uint8Array) => void;

/** Takes one run's result, and writes it. */
export interface ResultWriter {
  readonly out: Output;
  /** Writes as much as it can of the result so far. */
  flush(): void;
  finish(): void;
  /** After an error: ends what has been written, so that the next input's result starts on a line of its own. */
  breakOff(): void;
}

export type ResultFormat = (context: DynamicContext, write: Write) => ResultWriter;

const BATCH_LENGTH = 1 << 16;

/** Gathers small pieces of text into large writes. */
export class Batcher {
  private batch = "";

  constructor(private readonly send: Write) {}

  readonly write: Write = (data) => {
    if (typeof data === "string") {
      this.batch += data;
      if (this.batch.length >= BATCH_LENGTH) this.flush();
    } else {
      this.flush();
      this.send(data);
    }
  };

  flush(): void {
    const { batch } = this;
    this.batch = "";
    if (batch !== "") this.send(batch);
  }
}

export const lineFormat: ResultFormat = (context, write) => {
  const out = new LineOutput(write, context);
  return { out, flush: () => out.flushLine(), finish() {}, breakOff: () => out.breakLine() };
};

export const jsonFormat: ResultFormat = (context, write) => {
  const out = new NodeOutput(context);
  let hasItems = false;
  const flush = (): void => {
    for (const item of out.items.splice(0)) {
      write((hasItems ? "," : "[") + itemToJson(item, context));
      hasItems = true;
    }
  };
  return {
    out,
    flush,
    finish() {
      flush();
      write(hasItems ? "]\n" : "[]\n");
    },
    breakOff: () => write(hasItems ? "]\n" : ""),
  };
};
