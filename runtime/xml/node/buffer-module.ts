export interface NodeBuffer extends Uint8Array {
  toString(encoding?: "latin1" | "utf16le"): string;
  write(text: string, encoding: "utf16le"): number;
}

/** What is used of Node's `buffer` module. */
export interface BufferModule {
  isAscii(bytes: Uint8Array): boolean;
  isUtf8(bytes: Uint8Array): boolean;
  /** Absent from a Node that was built without ICU. */
  transcode?(bytes: Uint8Array, from: "utf8", to: "utf16le"): NodeBuffer;
  readonly Buffer: {
    from(buffer: ArrayBufferLike, offset?: number, length?: number): NodeBuffer;
    from(text: string, encoding: "latin1"): NodeBuffer;
  };
}

interface Host {
  readonly process?: { getBuiltinModule?(name: "buffer"): BufferModule };
}

/** Older releases, and other hosts that load these entries, give none. */
export function bufferModule(): BufferModule | undefined {
  const host: object & Host = globalThis;
  return host.process?.getBuiltinModule?.("buffer");
}
