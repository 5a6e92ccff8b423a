import { bufferModule } from "./buffer-module.js";

/** From about this length, Node keeps two bytes a character even where one would do, which slows every search. */
const SHORTEST_EXTERNAL = 1_000_000;

/** Decodes much sooner than `TextDecoder`. Gives nothing for what it leaves to that, such as faulty bytes. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  const module = bufferModule();
  if (module?.isAscii(bytes))
    return module.Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  const text = module?.isUtf8(bytes) ? module.transcode?.(bytes, "utf8", "utf16le").toString("utf16le") : undefined;
  if (text === undefined || text.length < SHORTEST_EXTERNAL || /[^\0-\xff]/.test(text)) return text;
  return module?.Buffer.from(text, "latin1").toString("latin1");
}
