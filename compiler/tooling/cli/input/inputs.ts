import { readFileSync, statSync } from "node:fs";
import { extname } from "node:path";
import { pathToFileURL } from "node:url";
import { withEveryDigit } from "../../../../runtime/boundary/exact-json.js";
import { XQueryError } from "../../../../runtime/errors/errors.js";
import { looksLikeJson, parseJsonInput } from "../../../../runtime/json/parse-input.js";
import { evidentEncoding } from "../../../../runtime/xml/decode.js";
import { decodeText } from "../../../../runtime/xml/decode-text.js";
import type { ParserOptions } from "../../../../runtime/xml/options.js";
import { parseXml } from "../../../../runtime/xml/parse-xml.js";
import type { CompileOptions } from "../../../options.js";
import { readChunks, STANDARD_INPUT } from "../standard-streams.js";

export const STANDARD_INPUT_PATH = "-";

export type NumberMode = CompileOptions["numbers"];

const SNIFFED_BYTES = 4096;

/** Keeping the places of nodes slows the parser, which shows only on longer files. */
const MOST_LOCATED_BYTES = 2 ** 16;

export function inputName(path: string): string {
  return path === STANDARD_INPUT_PATH ? "standard input" : path;
}

export function withoutGzipExtension(path: string): string {
  return path.replace(/\.gz$/i, "");
}

function sniff(bytes: Uint8Array): string {
  return new TextDecoder(evidentEncoding(bytes) ?? "utf-8").decode(bytes.subarray(0, SNIFFED_BYTES));
}

/** Whether these first bytes are enough for `formatOf`, which must not wait for more of a slow input. */
export function isFormatEvident(bytes: Uint8Array): boolean {
  return bytes.length >= SNIFFED_BYTES || (bytes.length >= 4 && /^\s*(?:[<[{"]|\S.{4}|\S.*\n)/.test(sniff(bytes)));
}

/** By the file's extension, in any case, or else by its first bytes. What is neither is left for XML to refuse. */
export function formatOf(path: string, bytes: Uint8Array): "xml" | "json" {
  const extension = extname(withoutGzipExtension(path)).toLowerCase();
  if (extension === ".xml") return "xml";
  if ([".json", ".jsonl", ".ndjson"].includes(extension)) return "json";
  return looksLikeJson(sniff(bytes)) ? "json" : "xml";
}

function decodeJson(bytes: Uint8Array, filename: string, firstLine: number): string {
  try {
    return decodeText(bytes, { filename });
  } catch (error) {
    if (firstLine === 1 || !(error instanceof XQueryError) || error.location === undefined) throw error;
    throw new XQueryError(error.code, error.message, { location: { ...error.location, line: firstLine } });
  }
}

/** `firstLine` is where the bytes stand in their file. */
export function parseJson(bytes: Uint8Array, filename: string, numbers?: NumberMode, firstLine = 1): unknown {
  const text = decodeJson(bytes, filename, firstLine);
  const value = parseJsonInput(text, filename, firstLine);
  return numbers === "exact" ? withEveryDigit(value, text) : value;
}

function isSmallFile(path: string): boolean {
  const status = path === STANDARD_INPUT_PATH ? undefined : statSync(path, { throwIfNoEntry: false });
  return status?.isFile() === true && status.size <= MOST_LOCATED_BYTES && path === withoutGzipExtension(path);
}

export function parserOptionsOf(path: string, reading: ParserOptions = {}): ParserOptions {
  const baseUri = path === STANDARD_INPUT_PATH ? undefined : pathToFileURL(path).href;
  const filename = inputName(path);
  const locations = reading.locations || isSmallFile(path);
  return { ...reading, filename, baseUri, locations, warn: (fault) => reading.warn?.(`${filename}: ${fault}`) };
}

/** The context item that a file or standard input holds, read whole. */
export function readInput(path: string, reading: ParserOptions = {}, numbers?: NumberMode): unknown {
  const bytes = path === STANDARD_INPUT_PATH ? Buffer.concat([...readChunks(STANDARD_INPUT)]) : readFileSync(path);
  return formatOf(path, bytes) === "json"
    ? parseJson(bytes, inputName(path), numbers)
    : parseXml(bytes, parserOptionsOf(path, reading));
}
