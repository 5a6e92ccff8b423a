import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "xqc";
import { codeList, listContains } from "xqc/runtime/v1";
import { gives } from "../support/query.js";

const LIST = ` ${Array.from({ length: 40 }, (_, index) => `C${index}`).join(" ")} `;

test("a long constant list is searched through a table, with the answers of `contains`", () => {
  const source = `(" C7 ", " C0 ", " C39 ", " C40 ", " C7 C8 ", " C8 C7 ", "7 C", " C3", " ", "  ", "") ! contains("${LIST}", .)`;
  assert.match(compile(source).code, /listContains/);
  gives(source, [true, true, true, false, true, false, true, true, true, false, true]);
  gives(`contains("${LIST}", /r/@none), contains("${LIST}", /r)`, [true, true], { xml: "<r> C1 </r>" });
});

test("a list under a collation is not", () => {
  const collation = "http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive";
  const source = `contains("${LIST}", /r, "${collation}")`;
  assert.not.match(compile(source).code, /listContains/);
  gives(source, [true], { xml: "<r> c1 </r>" });
});

test("any text and any part give what a plain search gives", () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom("|", "|", "a", "b", "😀"), maxLength });
  const property = fc.property(text(60), fc.array(text(5), { minLength: 20 }), (rest, parts) => {
    const list = codeList(`|${rest}`);
    for (const part of parts) assert.is(listContains(list, part), `|${rest}`.includes(part), part);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.run();
