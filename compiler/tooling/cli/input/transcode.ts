import { XQueryError } from "../../../../runtime/errors/errors.js";
import { evidentEncoding } from "../../../../runtime/xml/decode.js";
import { createDecoder } from "../../../../runtime/xml/platform.js";
import type { Chunks } from "./input-chunks.js";

async function* fromUtf16(chunks: Chunks, encoding: string, file: string): AsyncGenerator<Buffer, void> {
  let line = 1;
  let column = 1;
  function advance(text: string): void {
    const lines = text.split("\n");
    line += lines.length - 1;
    column = (lines.length > 1 ? 1 : column) + lines[lines.length - 1].length;
  }
  const decode = createDecoder(encoding, (message, validText) => {
    advance(validText);
    throw new XQueryError("FOUT1190", message, { location: { file, line, column } });
  });

  // The place of an error is found from its own chunk, which must therefore start with a whole character.
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([held, chunk]);
    const whole = wholeUtf16Length(bytes, encoding);
    held = bytes.subarray(whole);
    const text = decode(bytes.subarray(0, whole), true);
    advance(text);
    yield Buffer.from(text);
  }
  yield Buffer.from(decode(held, true));
}

/** The length without a last odd byte, or the first half of a surrogate pair. */
function wholeUtf16Length(bytes: Buffer, encoding: string): number {
  const even = bytes.length - (bytes.length % 2);
  const highByte = bytes[encoding === "UTF-16LE" ? even - 1 : even - 2];
  return highByte >= 0xd8 && highByte <= 0xdb ? even - 2 : even;
}

/** The same text in UTF-8, where its `start` shows UTF-16. */
export function asUtf8(start: Buffer, chunks: Chunks, file: string): Chunks {
  const encoding = evidentEncoding(start);
  return encoding?.startsWith("UTF-16") ? fromUtf16(chunks, encoding, file) : chunks;
}
