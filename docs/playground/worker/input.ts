import { parseXml } from "../../../runtime/index.js";
import { looksLikeJson, parseJsonInput } from "../../../runtime/json/parse-input.js";
import { INPUT_FILE } from "./problems.js";

let lastRead: { readonly text: string; readonly value: unknown } = { text: "", value: undefined };

function parse(text: string): unknown {
  if (text.trim() === "") return undefined;
  return looksLikeJson(text) ? parseJsonInput(text, INPUT_FILE) : parseXml(text, { filename: INPUT_FILE });
}

/** The context item, if there is one. It is parsed once while only the query changes. */
export function readInput(text: string): unknown {
  if (text !== lastRead.text) lastRead = { text, value: parse(text) };
  return lastRead.value;
}
