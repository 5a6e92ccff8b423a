import { bufferModule } from "./buffer-module.js";

/** Decodes much sooner than `TextDecoder`. Gives nothing for what it leaves to that, such as faulty bytes. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  const module = bufferModule();
  if (module?.isAscii(bytes))
    return module.Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  // V8 still stores the result in one byte a character if it can.
  return module?.isUtf8(bytes) ? module.transcode?.(bytes, "utf8", "utf16le").toString("utf16le") : undefined;
}
