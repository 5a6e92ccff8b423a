import { type PreparedUpdate, prepare } from "xqc";
import { parseXml } from "xqc/runtime";
import type { Engine } from "./engine.js";

/** A file stays bytes, so each call parses it too. The result is by how many bytes it has grown. */
export const editing: Engine<Buffer> = {
  parse: (bytes) => bytes,
  compile(query) {
    const { edit } = prepare<PreparedUpdate>(query);
    return (bytes = Buffer.of()) => String(edit(bytes).length - bytes.length);
  },
};

/** What `editing` is compared with: it ignores the query. */
export const parsing: Engine<Buffer> = {
  parse: editing.parse,
  compile: () => (bytes) => String(parseXml(bytes ?? "").childNodes.length),
};
