import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { compile, interpret, type PreparedQuery } from "xqc";
import { parseXml } from "xqc/runtime";
import { scratchPath } from "../folders.js";
import type { Engine } from "./engine.js";

let moduleCount = 0;
const lastCode = { value: 0 };

/** V8 joins a string's pieces only when it is read, and that work belongs to the time. */
function joined(text: string): string {
  lastCode.value = text.charCodeAt(0);
  return text;
}

/** Runs a built module, as an application does. */
export const compiled: Engine<unknown> = {
  parse: (bytes) => parseXml(bytes),
  async compile(query, filename) {
    const path = scratchPath(`${filename}.js`);
    const language = filename.endsWith(".pattern") ? "pattern" : undefined;
    writeFileSync(path, compile(query, { filename, language }).code);
    const { serialize }: PreparedQuery = await import(`${pathToFileURL(path)}?${moduleCount++}`);
    return (document, json) => joined(serialize(document ?? json));
  },
};

export const interpreted: Engine<unknown> = {
  parse: compiled.parse,
  compile(query) {
    const { serialize } = interpret(query);
    return (document, json) => joined(serialize(document ?? json));
  },
};
