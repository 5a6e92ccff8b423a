import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { interpret, prepare } from "xqc";
import { parseXml, XQueryError } from "xqc/runtime";
import { documents, queries } from "./generated/arbitraries.js";
import { planOf } from "./plan.js";

const SETTINGS = { numRuns: Number(process.env.XQC_CASES ?? 300), seed: Number(process.env.XQC_SEED ?? 1) };

/** Each item with its type, or the error that the query raises. */
function outcomeOf(makeQuery, document) {
  try {
    const query = makeQuery();
    const values = query.all(document);
    return query.items(document).map((item, index) => describe(item, values[index]));
  } catch (error) {
    if (error instanceof XQueryError) return { error };
    throw error;
  }
}

function describe(item, value) {
  if (value.nodeType === undefined) return `${item.type ?? typeof item} ${item}`;
  const depth = (node) => (node.parentNode ? 1 + depth(node.parentNode) : 0);
  return `node ${depth(value)} ${value.nodeName} ${value}`;
}

/** An optimizer may avoid an error (XQuery 3.1 §2.3.4), so only a result binds the others. */
function agreesWithInterpreter(makeQueries) {
  const property = fc.property(queries, documents, (source, xml) => {
    const document = parseXml(xml);
    const expected = outcomeOf(() => interpret(source, { optimize: false }), document);
    for (const [mode, makeQuery] of Object.entries(makeQueries(source))) {
      const actual = outcomeOf(makeQuery, document);
      if (expected.error === undefined) assert.equal(actual, expected, `${mode}: ${actual.error?.message}`);
    }
  });
  fc.assert(property, { ...SETTINGS, includeErrorInReport: true });
}

test("generated code, optimized or not, agrees with the interpreter on the unoptimized tree", () => {
  agreesWithInterpreter((source) => ({
    optimized: () => prepare(source),
    unoptimized: () => prepare(source, { optimize: false }),
  }));
});

test("an optimized tree, printed and parsed again, means the same", () => {
  agreesWithInterpreter((source) => ({ printed: () => interpret(planOf(source).xquery, { optimize: false }) }));
});

test.run();
