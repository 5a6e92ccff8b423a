import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Element, parseXmlDocument } from "slimdom";
import { suiteFolder } from "../folders.js";
import { type BenchCase, generatedInput } from "./case.js";
import { times } from "./random.js";

const TEST_SET = join(suiteFolder, "app/XMark.xml");
const AUCTION = join(suiteFolder, "app/XMark/XMarkAuction.xml");

export const hasXMark = existsSync(TEST_SET);
export const missingXMarkNotice = `XMark is skipped: ${TEST_SET} is missing. Set QT3_DIR to a copy of w3c/qt3tests.`;

function contentOf(testCase: Element, name: string): string {
  const [element] = testCase.getElementsByTagName(name);
  const file = element.getAttribute("file");
  const text = file === null ? (element.textContent ?? "") : readFileSync(join(suiteFolder, "app", file), "utf8");
  return text.replace(/^<\?xml.*?\?>/, "").trim();
}

/** Q1 to Q20; none without the W3C suite. */
export function xmarkCases(): BenchCase[] {
  if (!hasXMark) return [];
  const testCases = parseXmlDocument(readFileSync(TEST_SET, "utf8")).getElementsByTagName("test-case");
  return testCases.flatMap((testCase) => {
    const name = /Q\d+$/.exec(testCase.getAttribute("name") ?? "")?.[0];
    if (name === undefined) return [];
    return [{ name, query: contentOf(testCase, "test"), input: AUCTION, expected: contentOf(testCase, "assert-xml") }];
  });
}

const LISTS = /<(africa|asia|australia|europe|namerica|samerica|categories|catgraph|people|\w+_auctions)>(.*?)<\/\1>/gs;
const IDENTIFIERS = /="(?:person|item|category|open_auction)\d+/g;

/** The auction document with each list repeated. Each copy has its own identifiers, so joins stay within it. */
export function auctionInput(scale: number): string {
  if (scale === 1) return AUCTION;
  const repeat = (_: string, name: string, content: string): string =>
    `<${name}>${times(scale, (copy) => content.replace(IDENTIFIERS, `$&-${copy}`)).join("")}</${name}>`;
  return generatedInput(`auction-${scale}.xml`, () => [readFileSync(AUCTION, "utf8").replace(LISTS, repeat)]);
}
