import { parseXml } from "../../../runtime/index.js";
import { looksLikeJson, parseJsonInput } from "../../../runtime/json/parse-input.js";
import type { ParserOptions } from "../../../runtime/xml/options.js";
import { fileAt, INPUT_FILE, type Workspace } from "../workspace.js";

export interface Input {
  /** The context item, if there is one. */
  readonly value: unknown;
  readonly isXml: boolean;
  /** What was wrong with XML that could be read all the same. */
  readonly faults: readonly string[];
}

/** As the command line reads it. Findings need the places of nodes. */
export function parserOptionsOf({ language, files }: Workspace): ParserOptions {
  const resolveEntity = (systemId: string): string | undefined => fileAt(files, systemId)?.text;
  const hasDtd = files.some(({ name }) => /\.(dtd|ent)$/i.test(name));
  return {
    filename: INPUT_FILE,
    lenient: true,
    locations: language === "schematron",
    resolveEntity: hasDtd ? resolveEntity : undefined,
  };
}

function parse(workspace: Workspace): Input {
  const text = workspace.input.replace(/^\uFEFF/, "");
  const faults: string[] = [];
  if (text.trim() === "") return { value: undefined, isXml: false, faults };
  if (looksLikeJson(text)) return { value: parseJsonInput(text, INPUT_FILE), isXml: false, faults };
  const value = parseXml(text, { ...parserOptionsOf(workspace), warn: (fault) => faults.push(fault) });
  return { value, isXml: true, faults };
}

let latest: { readonly workspace: Workspace; readonly input: Input } | undefined;

/** It is parsed once while only the query changes. */
export function readInput(workspace: Workspace): Input {
  const earlier = latest?.workspace;
  const isSame = earlier?.input === workspace.input && earlier.language === workspace.language;
  if (latest === undefined || !isSame || parserOptionsOf(workspace).resolveEntity !== undefined) {
    latest = { workspace, input: parse(workspace) };
  }
  return latest.input;
}
