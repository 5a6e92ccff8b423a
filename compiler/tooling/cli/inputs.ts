import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { pathToFileURL } from "node:url";
import { codeFrame } from "../../../runtime/code-frame.js";
import { XQueryError } from "../../../runtime/errors.js";
import { readJson } from "../../../runtime/json/reader.js";
import { JsonItemBuilder } from "../../../runtime/json/to-items.js";
import { evidentEncoding } from "../../../runtime/xml/decode.js";
import { decodeText } from "../../../runtime/xml/decode-text.js";
import type { XmlLimits } from "../../../runtime/xml/options.js";
import { parseXml } from "../../../runtime/xml/parse-xml.js";
import { readInputChunks } from "./standard-streams.js";

export const STANDARD_INPUT_PATH = "-";

const SNIFFED_BYTES = 4096;

export function inputName(path: string): string {
  return path === STANDARD_INPUT_PATH ? "standard input" : path;
}

/** By the file's extension, in any case, or else by its first bytes. What is neither is left for XML to refuse. */
export function formatOf(path: string, bytes: Uint8Array): "xml" | "json" {
  const extension = extname(path).toLowerCase();
  if (extension === ".xml") return "xml";
  if (extension === ".json") return "json";
  const start = new TextDecoder(evidentEncoding(bytes) ?? "utf-8").decode(bytes.subarray(0, SNIFFED_BYTES));
  return /^\s*(?:[[{"]|-?\d|(?:true|false|null)\b)/.test(start) ? "json" : "xml";
}

/** `JSON.parse` is the quicker, but it does not say on which line a text goes wrong. The runtime's reader does. */
function explainBadJson(text: string, file: string): XQueryError {
  try {
    readJson(text, new JsonItemBuilder("use-last"), (written) => written);
  } catch (error) {
    const match = error instanceof XQueryError ? /line (\d+), column (\d+): (.*)/s.exec(error.message) : null;
    if (match === null) throw error;
    const location = { file, line: Number(match[1]), column: Number(match[2]) };
    const frame = codeFrame(location, text.split(/\r\n?|\n/, location.line)[location.line - 1], location.column - 1);
    return new XQueryError("FOJS0001", `invalid JSON: ${match[3]}`, { location, frame });
  }
  return new XQueryError("FOJS0001", "invalid JSON");
}

function parseJson(bytes: Uint8Array, filename: string): unknown {
  const text = decodeText(bytes, { filename });
  try {
    return JSON.parse(text);
  } catch {
    throw explainBadJson(text, filename);
  }
}

/** The context item that a file or standard input holds. */
export function readInput(path: string, limits: XmlLimits): unknown {
  const isFile = path !== STANDARD_INPUT_PATH;
  const bytes = isFile ? readFileSync(path) : Buffer.concat([...readInputChunks()]);
  const filename = inputName(path);
  if (formatOf(path, bytes) === "json") return parseJson(bytes, filename);
  return parseXml(bytes, { filename, baseUri: isFile ? pathToFileURL(path).href : undefined, limits });
}
