import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { compile, interpret, type PreparedQuery, type PreparedValidator } from "xqc";
import { parseXml } from "xqc/runtime";
import { languageOfFile } from "../../compiler/tooling/query-files.js";
import { scratchPath } from "../folders.js";
import type { Engine } from "./engine.js";

let moduleCount = 0;
const lastCode = { value: 0 };

/** V8 joins a string's pieces only when it is read, and that work belongs to the time. */
function joined(text: string): string {
  lastCode.value = text.charCodeAt(0);
  return text;
}

/** For a stylesheet that imports others, and the documents that those read. */
const resolve = (uri: string): Uint8Array => readFileSync(new URL(uri));

async function built<Exports>(source: string, filename: string): Promise<Exports> {
  const path = scratchPath(`${filename}.js`);
  const language = filename.endsWith(".pattern") ? "pattern" : languageOfFile(filename);
  writeFileSync(path, compile(source, { filename, language, resolve }).code);
  return import(`${pathToFileURL(path)}?${moduleCount++}`);
}

/** Runs a built module, as an application does. */
export const compiled: Engine<unknown> = {
  parse: (bytes) => parseXml(bytes),
  async compile(query, filename) {
    const { serialize } = await built<PreparedQuery>(query, filename);
    const options = query.includes("<xsl:import ") ? { resolve } : undefined;
    return (document, json) => joined(serialize(document ?? json, options));
  },
};

/** Gives the ids of what a schema's `validate` finds. */
export const findings: Engine<unknown> = {
  parse: compiled.parse,
  async compile(schema, filename) {
    const { validate } = await built<PreparedValidator>(schema, filename);
    return (document) => String(validate(document).findings.map(({ id }) => id));
  },
};

export const interpreted: Engine<unknown> = {
  parse: compiled.parse,
  compile(query) {
    const { serialize } = interpret(query);
    return (document, json) => joined(serialize(document ?? json));
  },
};
