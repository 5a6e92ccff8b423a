import { readFileSync } from "node:fs";
import { join } from "node:path";
import { projectFolder } from "../folders.js";
import { type BenchCase, generatedInput } from "./case.js";
import { bookXml, catalogXml, feedXml } from "./everyday-documents.js";
import { manualXml, manyRulesStylesheet } from "./many-rules.js";

const DOCUMENTS: Readonly<Record<string, () => string>> = {
  book: bookXml,
  catalog: catalogXml,
  feed: feedXml,
  manual: manualXml,
};

export const readStylesheetFile = (name: string): string =>
  readFileSync(join(projectFolder, "bench/stylesheets", name), "utf8");

/** A stylesheet's name starts with that of its document. The digests are of Saxon-HE's results. */
export function stylesheetCases(): BenchCase[] {
  const digests: Readonly<Record<string, string>> = JSON.parse(readStylesheetFile("digests.json"));
  return Object.entries(digests).map(([name, expected]) => {
    const [document] = name.split("-");
    const input = generatedInput(`${document}.xml`, () => [DOCUMENTS[document]()]);
    const query = document === "manual" ? manyRulesStylesheet() : readStylesheetFile(`${name}.xsl`);
    return { name, query, extension: "xsl", input, expected, isDigest: true };
  });
}
