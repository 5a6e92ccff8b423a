import { extname } from "node:path";
import { isWhitespace } from "../../../../runtime/atomic/whitespace.js";
import { LINE_FEED } from "../../../../runtime/text/characters.js";
import type { Chunks } from "./input-chunks.js";
import { inputName, type NumberMode, parseJson, withoutGzipExtension } from "./inputs.js";
import { asUtf8 } from "./transcode.js";

export interface JsonValue {
  readonly value: unknown;
  /** Its line, in JSON Lines. */
  readonly line?: number;
}

type Parse = (bytes: Buffer, line?: number) => unknown;

const LINES_EXTENSIONS = [".jsonl", ".ndjson"];

function isBlank(line: Buffer): boolean {
  return line.every(isWhitespace);
}

/** The lines that each chunk completes, with their line feeds. */
async function* readLines(chunks: Chunks): AsyncGenerator<Buffer[], void> {
  let unfinished: Buffer[] = [];
  for await (const chunk of chunks) {
    const lines: Buffer[] = [];
    let start = 0;
    for (let end = chunk.indexOf(LINE_FEED); end !== -1; end = chunk.indexOf(LINE_FEED, start)) {
      const rest = chunk.subarray(start, end + 1);
      lines.push(unfinished.length === 0 ? rest : Buffer.concat([...unfinished, rest]));
      unfinished = [];
      start = end + 1;
    }
    if (start < chunk.length) unfinished.push(chunk.subarray(start));
    yield lines;
  }
  yield [Buffer.concat(unfinished)];
}

function isWholeValue(line: Buffer): boolean {
  try {
    JSON.parse(new TextDecoder().decode(line));
    return true;
  } catch {
    return false;
  }
}

function* parseLines(lines: readonly Buffer[], firstLine: number, parse: Parse): Generator<JsonValue, void> {
  for (const [index, bytes] of lines.entries()) {
    const line = firstLine + index;
    if (!isBlank(bytes)) yield { value: parse(bytes.at(-1) === LINE_FEED ? bytes.subarray(0, -1) : bytes, line), line };
  }
}

async function readWhole(chunks: Chunks, parse: Parse): Promise<JsonValue> {
  const all: Buffer[] = [];
  for await (const chunk of chunks) all.push(chunk);
  return { value: parse(Buffer.concat(all)) };
}

/**
 * The one value of a JSON text, or those of JSON Lines, in batches. Where the name does not say which it is, a first
 * line that is a whole value means JSON Lines.
 */
export async function* readJsonValues(
  path: string,
  start: Buffer,
  chunks: Chunks,
  numbers: NumberMode,
): AsyncGenerator<Iterable<JsonValue>, void> {
  const file = inputName(path);
  const parse: Parse = (bytes, line) => parseJson(bytes, file, numbers, line);
  const extension = extname(withoutGzipExtension(path)).toLowerCase();
  if (extension === ".json") {
    yield [await readWhole(chunks, parse)];
    return;
  }
  let isLines: boolean | undefined = LINES_EXTENSIONS.includes(extension) || undefined;
  const held: Buffer[] = [];
  let lineNumber = 1;
  for await (const lines of readLines(asUtf8(start, chunks, file))) {
    const first = isLines === undefined ? lines.find((line) => !isBlank(line)) : undefined;
    if (first !== undefined) isLines = isWholeValue(first);
    if (isLines) yield parseLines(lines, lineNumber, parse);
    else held.push(Buffer.concat(lines));
    lineNumber += lines.length;
  }
  if (!isLines) yield [{ value: parse(Buffer.concat(held)) }];
}
