import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseXml, parseXmlStream, XQueryError } from "xqc/runtime";
import { structure } from "./canonical.js";
import { fuzzLength, mutate, mutations } from "./damage.js";
import { documents } from "./documents.js";

const SEED = 20261221;
const chunkLengths = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });

function* split(input, lengths) {
  for (let start = 0, turn = 0; start < input.length; turn++) {
    const stop = start + lengths[turn % lengths.length];
    yield input.slice(start, stop);
    start = stop;
  }
}

test("parsing, serializing and parsing again gives the same tree", () => {
  const property = fc.property(documents, (text) => {
    const document = parseXml(text);
    assert.equal(structure(parseXml(document.toString())), structure(document));
  });
  fc.assert(property, { seed: SEED, numRuns: 200 });
});

test("any split of the text or the bytes gives the same tree", async () => {
  const property = fc.asyncProperty(documents, chunkLengths, async (text, lengths) => {
    const expected = structure(parseXml(text));
    for (const input of [text, Buffer.from(text), Buffer.from(text, "utf16le")]) {
      assert.equal(structure(await parseXmlStream(split(input, lengths))), expected);
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: 100 });
});

async function outcome(parse) {
  try {
    return structure(await parse());
  } catch (error) {
    if (error instanceof XQueryError && error.location.column > 0) return "refused";
    throw error;
  }
}

test("a damaged document is read or refused, alike whole and in chunks (FUZZ_SECONDS runs it longer)", async () => {
  const property = fc.asyncProperty(documents, mutations, chunkLengths, async (text, changes, lengths) => {
    const bytes = changes.reduce(mutate, Buffer.from(text));
    const whole = await outcome(() => parseXml(bytes));
    assert.equal(await outcome(() => parseXmlStream(split(bytes, lengths))), whole);
    if (whole !== "refused") assert.equal(structure(parseXml(parseXml(bytes).toString())), whole);
  });
  await fc.assert(property, { seed: SEED, ...fuzzLength(600) });
});

test.run();
