import { test } from "uvu";
import * as assert from "uvu/assert";
import { prepare } from "xqc";
import { XQueryError } from "xqc/runtime";

// Mutates valid pictures and lexical forms. FUZZ_SECONDS makes the run long, and FUZZ_SEED varies it.

const SECONDS = Number(process.env.FUZZ_SECONDS ?? 0);
const BRIEF_ROUNDS = 1500;
const PIECES = [..."0019#,,..;eE%‰-+*[]()YMDdFWwHhPmsfZzCNnIiAaoctTS: \n٠𐒠一", "99999999999999999999", "[[", "]]"];

const TARGETS = {
  "(0, -7, 1234567, 99999999999999999999) ! format-integer(., $text)": ["#,##0", "Ww;o(-e)", "I", "00 00;ct"],
  "(0, -1.5, 1e300, 5e-324, xs:float(0.1)) ! format-number(., $text)": ["#,##0.00;(#)", "0.0#e00", "$.0,0%"],
  "format-dateTime(xs:dateTime('-0044-03-15T13:04:05.678+05:30'), $text)": [
    "[Y0001]-[MNn,3-3] [D1o] [[[FN]]]",
    "[h]:[m01].[f0'0#,2-5] [Pn] [z00:00t] [ZZ] [EN]",
  ],
  "string(parse-ietf-date($text))": ["Tue, 5 Mar 2024 08:09:10.5 +01:30 (EST)", "Mar 5 08:09 GMT 24"],
  "string(xs:dateTime($text))": ["-2024-02-29T24:00:00.000+14:00"],
  "string(xs:duration($text))": ["-P1Y2M3DT4H5M6.7S"],
  "string(xs:decimal($text))": ["-0012.3400"],
};

function randomSource(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

function mutate(text, random) {
  const characters = [...text];
  for (let edits = 1 + random(3); edits > 0; edits--) {
    const inserted = random(3) === 0 ? "" : PIECES[random(PIECES.length)];
    characters.splice(random(characters.length + 1), random(2), inserted);
  }
  return characters.join("");
}

for (const [expression, samples] of Object.entries(TARGETS)) {
  test(`only an XQueryError comes out of ${expression}`, () => {
    const query = prepare(expression, { variables: { text: "xs:string" } });
    const random = randomSource(Number(process.env.FUZZ_SEED ?? 1));
    const deadline = Date.now() + (SECONDS * 1000) / Object.keys(TARGETS).length;
    for (let round = 0; round < BRIEF_ROUNDS || Date.now() < deadline; round++) {
      const text = mutate(samples[random(samples.length)], random);
      try {
        assert.not.match(query.all(undefined, { variables: { text } }).join(), /undefined|NaN/);
      } catch (error) {
        // A RangeError inside the runtime would come out as XPDY0130.
        assert.ok(error instanceof XQueryError && error.code !== "XPDY0130", `${JSON.stringify(text)}: ${error}`);
      }
    }
  });
}

test.run();
