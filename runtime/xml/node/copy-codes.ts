import { copyCodes as copyPortably } from "../copy-codes.js";
import { bufferModule, type NodeBuffer } from "./buffer-module.js";

/** The one array that is ever written to, as a `Buffer`. */
let view: NodeBuffer | undefined;

export function copyCodes(text: string, codes: Uint16Array): void {
  view ??= isLittleEndian() ? bufferModule()?.Buffer.from(codes.buffer) : undefined;
  if (view) view.write(text, "utf16le");
  else copyPortably(text, codes);
}

function isLittleEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
}
