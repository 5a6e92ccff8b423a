import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { interpret, prepare } from "xqc";
import { parseXml } from "xqc/runtime";
import { documents, queries } from "./generated/arbitraries.js";
import { runnerOf } from "./generated/outcome.js";
import { planOf } from "./plan.js";

/** A case is one query on one document. Compiling takes most of the time, so each query meets several. */
const DOCUMENTS_PER_QUERY = Number(process.env.XQC_DOCUMENTS ?? 5);
const CASES = Number(process.env.XQC_CASES ?? 1000);
const SEED = Number(process.env.XQC_SEED ?? 1);

/** Whether a `catch` runs without the optimizer. Its error, too, is one that an optimizer may avoid. */
function catchesError(source, document) {
  let isCaught = false;
  const traced = interpret(source.replaceAll("catch * {", "catch * { trace(()),"), { optimize: false });
  traced.all(document, {
    trace: () => {
      isCaught = true;
    },
  });
  return isCaught;
}

/** An optimizer may avoid an error (XQuery 3.1 §2.3.4), so only a result binds the others. */
function agreeWithInterpreter(cases, modes) {
  const texts = fc.array(documents, { minLength: DOCUMENTS_PER_QUERY, maxLength: DOCUMENTS_PER_QUERY });
  const property = fc.property(queries, texts, (source, xmls) => {
    const reference = runnerOf(() => interpret(source, { optimize: false }));
    const runners = Object.entries(modes).map(([mode, compile]) => [mode, runnerOf(() => compile(source))]);
    for (const xml of xmls) {
      const document = parseXml(xml);
      const expected = reference(document);
      for (const [mode, run] of runners) {
        const actual = run(document);
        if (expected.error !== undefined || isDeepStrictEqual(actual, expected) || catchesError(source, document))
          continue;
        assert.equal(actual, expected, `${mode}, on ${xml}: ${actual.error ?? ""}`);
      }
    }
  });
  fc.assert(property, { numRuns: Math.ceil(cases / DOCUMENTS_PER_QUERY), seed: SEED, includeErrorInReport: true });
}

test("generated code, optimized or not, agrees with the interpreter on the unoptimized tree", () => {
  agreeWithInterpreter(CASES, {
    optimized: (source) => prepare(source),
    unoptimized: (source) => prepare(source, { optimize: false }),
  });
});

test("an optimized tree means the same when interpreted, and when printed and parsed again", () => {
  agreeWithInterpreter(CASES / 4, {
    interpreted: (source) => interpret(source),
    printed: (source) => interpret(planOf(source).xquery, { optimize: false }),
  });
});

test.run();
