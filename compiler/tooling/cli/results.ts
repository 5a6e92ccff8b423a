import type { RunOptions } from "../../../runtime/run/options.js";
import type { PreparedQuery } from "../../index.js";
import { itemOf, itemsToJson, itemToText } from "./item-text.js";

export type Write = (data: string | Uint8Array) => void;

/** Runs a query on one input, and writes its result. */
export type ResultWriter = (query: PreparedQuery, input: unknown, options: RunOptions, write: Write) => void;

const BATCH_LENGTH = 1 << 16;

export const writeLines: ResultWriter = (query, input, options, write) => {
  let batch = "";
  for (const exact of query.items(input, options)) {
    batch += `${itemToText(itemOf(exact))}\n`;
    if (batch.length < BATCH_LENGTH) continue;
    write(batch);
    batch = "";
  }
  write(batch);
};

export const writeJson: ResultWriter = (query, input, options, write) => {
  write(`${itemsToJson(query.items(input, options).map(itemOf))}\n`);
};

/** The serializer has already escaped what the encoding lacks. */
function encode(text: string, encoding: string): string | Uint8Array {
  if (/^(iso-8859-1|latin1)$/i.test(encoding)) return Buffer.from(text, "latin1");
  if (!/^utf-16/i.test(encoding)) return text;
  const bytes = Buffer.from(/^utf-16$/i.test(encoding) ? text.replace(/^\uFEFF?/, "\uFEFF") : text, "utf16le");
  return /le$/i.test(encoding) ? bytes : bytes.swap16();
}

/** For a query with output declarations. */
export function serializingWriter(encoding = "UTF-8"): ResultWriter {
  return (query, input, options, write) => {
    const text = query.serialize(input, options);
    write(encode(text === "" || text.endsWith("\n") ? text : `${text}\n`, encoding));
  };
}
