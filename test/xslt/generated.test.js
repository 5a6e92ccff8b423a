import fc from "fast-check";
import { parseXmlDocument } from "slimdom";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { interpret } from "xqc";
import { parseXml, XQueryError } from "xqc/runtime";
import { documents } from "../optimizer/generated/arbitraries.js";
import { choices, GrammarWriter } from "../support/grammar-writer.js";
import { MODES } from "../support/query.js";
import { stylesheet } from "../support/stylesheet.js";
import * as grammar from "./generated/grammar.js";

const CASES = Number(process.env.XQC_CASES ?? 40);
const SEED = Number(process.env.XQC_SEED ?? 1);

const filled = (template) => choices.map((list) => new GrammarWriter(list, grammar).filled(template, {}, 0));

const stylesheets = fc
  .tuple(filled("‹version›"), filled(grammar.COMMON), fc.array(filled(grammar.RULE), { minLength: 1, maxLength: 5 }))
  .map(([version, common, rules]) =>
    stylesheet([common, ...rules].join("\n"), version).replace(" ", ' expand-text="yes" '),
  );

/** The result as text and as a tree, and the messages. */
function outcomeOf(sheet, input) {
  const messages = [];
  try {
    const text = sheet.serialize(input, { message: (message) => messages.push(message) });
    return { text, messages, tree: String(sheet.first(input, { message: () => {} })) };
  } catch (error) {
    if (error instanceof XQueryError) return { error: `${error.code} ${error.message}` };
    throw error;
  }
}

test("the back ends agree on generated stylesheets, on xqc's tree and on a DOM", () => {
  const counts = { all: 0, compared: 0 };
  const property = fc.property(stylesheets, fc.array(documents, { minLength: 3, maxLength: 3 }), (source, xmls) => {
    const reference = interpret(source, { language: "xslt", optimize: false });
    const sheets = Object.entries(MODES).map(([mode, make]) => [mode, make(source, { language: "xslt" })]);
    for (const xml of xmls) {
      const expected = outcomeOf(reference, parseXml(xml));
      counts.all++;
      // An optimizer may avoid an error, so only a result binds the others.
      if (expected.error !== undefined) continue;
      counts.compared++;
      for (const [mode, sheet] of sheets) {
        assert.equal(outcomeOf(sheet, parseXml(xml)), expected, `${mode}, on ${xml}`);
        assert.equal(outcomeOf(sheet, parseXmlDocument(xml)), expected, `${mode}, on a DOM of ${xml}`);
      }
    }
  });
  fc.assert(property, {
    numRuns: CASES,
    seed: SEED,
    includeErrorInReport: true,
    endOnFailure: Boolean(process.env.XQC_QUICK),
  });
  assert.ok(counts.compared > counts.all / 2, `only ${counts.compared} of ${counts.all} runs gave a result`);
});

test.run();
