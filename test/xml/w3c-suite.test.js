import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseXml, parseXmlStream, XQueryError } from "xqc/runtime";
import { canonical } from "./canonical.js";

const folder = resolve(process.env.XMLCONF_DIR ?? fileURLToPath(new URL("../../../shared/xmlconf", import.meta.url)));

/** The cases that xqc answers otherwise, on purpose. */
const EXCEPTIONS = {
  "rmt-e3e-13":
    "It uses an undeclared entity, which after any parameter entity is only a validity error. xqc refuses the document rather than drop text silently.",
};

/** The data model keeps no notation, and no processing instruction from inside the DTD. */
function expectedContent(file) {
  const text = readFileSync(join(folder, file), "utf8");
  return text.replace(/^(?:<\?(?:(?!\?>).)*\?>)*<!DOCTYPE.*?\]>\n/s, "");
}

async function isRight(testCase, parse) {
  try {
    const document = await parse(readFileSync(join(folder, testCase.file)));
    return testCase.wellFormed && (!testCase.canonical || canonical(document) === expectedContent(testCase.canonical));
  } catch (error) {
    if (!(error instanceof XQueryError)) throw error;
    return !testCase.wellFormed;
  }
}

async function checkSuite(parse) {
  const wrong = [];
  for (const testCase of JSON.parse(readFileSync(join(folder, "cases.json"), "utf8"))) {
    if (!(await isRight(testCase, parse))) wrong.push(testCase.id);
  }
  assert.equal(wrong, Object.keys(EXCEPTIONS));
}

if (existsSync(join(folder, "cases.json"))) {
  test("the W3C XML conformance suite", () => checkSuite(parseXml));

  test("the W3C XML conformance suite, three bytes at a time", () =>
    checkSuite((bytes) => {
      const count = Math.ceil(bytes.length / 3);
      return parseXmlStream(Array.from({ length: count }, (_, index) => bytes.subarray(index * 3, index * 3 + 3)));
    }));
} else if (process.env.CI === "true") {
  test("the W3C XML conformance suite is present", () => assert.unreachable(`no suite in ${folder}: set XMLCONF_DIR`));
} else {
  console.log(`Skipping the W3C XML conformance suite: it is not in ${folder} (set XMLCONF_DIR).`);
}

test.run();
