import { readFileSync } from "node:fs";
import { join } from "node:path";
import { projectFolder } from "../folders.js";
import { type BenchCase, generatedInput } from "./case.js";
import { bookXml, catalogXml, feedXml } from "./everyday-documents.js";

const DOCUMENTS: Readonly<Record<string, () => string>> = { book: bookXml, catalog: catalogXml, feed: feedXml };

const readEverydayFile = (name: string): string => readFileSync(join(projectFolder, "bench/everyday", name), "utf8");

/** A query's name starts with that of its document. The digests are of Saxon-HE's results. */
export function everydayCases(): BenchCase[] {
  const digests: Readonly<Record<string, string>> = JSON.parse(readEverydayFile("digests.json"));
  return Object.entries(digests).map(([name, digest]) => {
    const [document] = name.split("-");
    const input = generatedInput(`${document}.xml`, () => [DOCUMENTS[document]()]);
    return { name, query: readEverydayFile(`${name}.xq`), input, expected: digest, isDigest: true };
  });
}
