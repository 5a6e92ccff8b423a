import { codeFrame } from "../errors/code-frame.js";
import { XQueryError } from "../errors/errors.js";
import { evidentEncoding } from "./decode.js";
import { createDecoder } from "./platform.js";

export interface DecodeOptions {
  /** Used unless the first bytes show another. Default: UTF-8. */
  readonly encoding?: string;
  /** The error to raise for bytes that cannot be decoded. Default: FOUT1190. */
  readonly code?: string;
  readonly filename?: string;
}

/** Decodes a query, JSON or text file, and drops its byte order mark. Line ends stay as they are. */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): string {
  const refuse = (message: string, validText: string): never => {
    const lines = validText.split(/\r\n?|\n/);
    const location = { file: options.filename, line: lines.length, column: lines[lines.length - 1].length + 1 };
    const frame = codeFrame(location, `${lines[lines.length - 1]}\ufffd`, location.column - 1);
    throw new XQueryError(options.code ?? "FOUT1190", message, { location, frame });
  };
  const decode = createDecoder(evidentEncoding(bytes) ?? options.encoding ?? "UTF-8", refuse);
  return decode(bytes, true).replace(/^\ufeff/, "");
}
