import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { interpret } from "xqc";
import { parseXml } from "xqc/runtime";
import { documents, updatingQueries } from "../optimizer/generated/arbitraries.js";
import { MODES } from "../support/query.js";
import { outcomeOf, SETTINGS } from "./generated/updates.js";

/** The reference stops at any error that a `catch` would see, since an optimizer may avoid that error too. */
const withoutCatching = (query) => query.replaceAll("catch * {", "catch Q{none}none {");

test("the back ends make the same updates as the interpreter on the unoptimized tree, and find the same conflicts", () => {
  let changed = 0;
  const property = fc.property(updatingQueries, fc.array(documents, { minLength: 3, maxLength: 3 }), (body, xmls) => {
    const query = body.replace(/[^;]*$/, (last) => `(${last}), delete nodes ()`);
    const reference = outcomeOf(() => interpret(withoutCatching(query), { optimize: false })).value;
    fc.pre(reference !== undefined);
    for (const [mode, make] of Object.entries(MODES)) {
      const { serialize } = make(query);
      for (const xml of xmls) {
        const expected = outcomeOf(() => reference.serialize(parseXml(xml)));
        const isConflict = expected.error?.startsWith("XUDY001") && !query.includes("catch");
        if (expected.error !== undefined && !isConflict) continue;
        assert.equal(
          outcomeOf(() => serialize(parseXml(xml))),
          expected,
          `${mode}, on ${xml}`,
        );
        if (expected.value !== String(parseXml(xml))) changed++;
      }
    }
  });
  fc.assert(property, { ...SETTINGS, numRuns: SETTINGS.numRuns / 2 });
  assert.ok(changed > SETTINGS.numRuns, `only ${changed} runs changed anything`);
});

test.run();
