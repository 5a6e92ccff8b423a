import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { interpret, prepare } from "xqc";
import { parseXml } from "xqc/runtime";
import { files } from "./generated/documents.js";
import { describeTree, outcomeOf, SETTINGS, updatingQueries } from "./generated/updates.js";

test("an edit parses to the tree that update gives; with layout, but for white space between elements", () => {
  let compared = 0;
  const property = fc.property(updatingQueries, fc.array(files, { minLength: 1, maxLength: 4 }), (query, sources) => {
    const { update, edit } = interpret(query, { optimize: false });
    for (const source of sources) {
      for (const layout of [false, true]) {
        const expected = outcomeOf(() => describeTree(update(parseXml(source)), !layout));
        const edited = outcomeOf(() => edit(source, { layout }));
        const actual = edited.error ? edited : outcomeOf(() => describeTree(parseXml(edited.value), !layout));
        assert.equal(actual, expected, `layout: ${layout}\n${source}\n${Buffer.from(edited.value ?? "")}`);
        if (expected.value) compared++;
      }
    }
  });
  fc.assert(property, SETTINGS);
  assert.ok(compared > SETTINGS.numRuns * 2, `only ${compared} cases had no error`);
});

test("a query that changes nothing returns the same bytes", () => {
  const queries = [
    "delete nodes //absent",
    "//(* | @* | processing-instruction()) ! (rename node . as (self::processing-instruction()/name(), node-name())[1])",
    "//(@* | node()[not(node())]) ! (replace value of node . with .)",
    "//* ! (insert nodes ((), '') into .)",
  ].map((query) => prepare(query));
  const property = fc.property(files, (source) => {
    for (const { edit } of queries) assert.equal(Buffer.from(edit(source)), Buffer.from(source));
  });
  fc.assert(property, SETTINGS);
});

test("taking out what was inserted gives the same bytes again", () => {
  const insert = prepare("/*//*[node()] ! (insert nodes (attribute new { 'é' }, <new/>) as first into .)");
  const remove = prepare("delete nodes (//new, //@new)");
  const property = fc.property(files, (source) => {
    fc.pre(!/&(leaf|branch);/.test(Buffer.from(source).toString("latin1").replaceAll("\0", "")));
    const options = { layout: false };
    assert.equal(Buffer.from(remove.edit(insert.edit(source, options), options)), Buffer.from(source));
  });
  fc.assert(property, SETTINGS);
});

test.run();
