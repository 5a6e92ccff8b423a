import { type BenchCase, generatedInput } from "../case.js";
import { FAILED_IDS, invoiceXml } from "./invoice.js";
import { invoicePatterns } from "./rules.js";
import { schemaText, stylesheetText } from "./texts.js";

/** The digest of the SVRL that Saxon-HE 12.5 gives, by the number of lines. */
const DIGESTS = new Map([
  [10, "230ea0831b10d563"],
  [1000, "3f3b80fe13d10011"],
  [10_000, "9ea3e8d113111f14"],
]);

/** Each invoice three times under one name: for its findings, for its SVRL, and for that SVRL by XSLT. */
export function schematronCases(): BenchCase[] {
  const patterns = invoicePatterns();
  const [schema, stylesheet] = [schemaText(patterns), stylesheetText(patterns)];
  return [...DIGESTS].flatMap(([lineCount, digest]) => {
    const name = `invoice-${lineCount}`;
    const input = generatedInput(`${name}.xml`, () => [invoiceXml(lineCount)]);
    return [
      { name, input, query: schema, extension: "sch", expected: FAILED_IDS.join() },
      { name, input, query: schema, extension: "sch", expected: digest, isDigest: true },
      { name, input, query: stylesheet, extension: "xsl", expected: digest, isDigest: true },
    ];
  });
}
