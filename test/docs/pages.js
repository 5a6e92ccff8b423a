import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { projectFolder } from "../../scripts/processes.js";

const FENCED_BLOCK = /^```(.*)\n([\s\S]*?)^```$/gm;

function readPage(name) {
  const path = join(projectFolder, name);
  const text = readFileSync(path, "utf8");
  const blocks = [...text.matchAll(FENCED_BLOCK)].map(({ 1: kind, 2: code, index }) => ({
    kind,
    code,
    line: text.slice(0, index).split("\n").length,
  }));
  return { name, path, text, blocks, prose: text.replace(FENCED_BLOCK, "") };
}

/** The README and the pages of the manual. */
export function readPages() {
  const manual = readdirSync(join(projectFolder, "docs")).filter((name) => name.endsWith(".md"));
  return ["README.md", ...manual.map((name) => `docs/${name}`)].map(readPage);
}

export const fileNameOf = (code) => /^(?:\/\/|\(:|<!--) ([\w./-]+\.\w+)(?: :\)| -->)?\n/.exec(code)?.[1];
export const commandsOf = (code) => code.replaceAll("\\\n", " ").trim().split("\n");
