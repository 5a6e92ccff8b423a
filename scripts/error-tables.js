// Writes the tables of docs/errors.md from the catalogue in runtime/errors/catalogue/. Build first.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { ERROR_FAMILIES } from "../dist/runtime/errors/catalogue/index.js";

export const PAGE = new URL("../docs/errors.md", import.meta.url);
const MARKER = "<!-- The rest is written by scripts/error-tables.js. -->";
const CODE_WIDTH = "XPST0003".length;

function tableOf([heading, errors]) {
  const width = Math.max(...Object.values(errors).map((meaning) => meaning.length));
  const row = ([code, meaning]) => `| ${code.padEnd(CODE_WIDTH)} | ${meaning.padEnd(width)} |`;
  const rows = [["Code", "Meaning"], ["-".repeat(CODE_WIDTH), "-".repeat(width)], ...Object.entries(errors)];
  return [`## ${heading}`, "", ...rows.map(row)].join("\n");
}

/** The page, with its tables as the catalogue has them now. */
export function currentPage() {
  const [introduction] = readFileSync(PAGE, "utf8").split(MARKER);
  return `${introduction}${[MARKER, ...Object.entries(ERROR_FAMILIES).map(tableOf)].join("\n\n")}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(PAGE, currentPage());
