import fc from "fast-check";
import { parseXmlDocument } from "slimdom";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { explain } from "xqc";
import { parseXml } from "xqc/runtime";
import { MODES } from "../support/query.js";
import { optionsFor, pattern, rule, schema } from "./schemas.js";

const { constantFrom } = fc;
const step = constantFrom("a", "b", "p:a", "(a | b)", "(a | a)", "(b | @k)", "@k", "@p:k");
const path = fc
  .tuple(constantFrom("", "", "./", "/", "//", ".//", "a//", "../"), fc.array(step, { minLength: 1, maxLength: 3 }))
  .map(([start, steps]) => start + steps.join("/"));
const forms = ["P", "not(P)", "empty(P)", "not(exists(P))", "P[1]", "not(count(P) = 1)", "not(count(P) >= 0)"];
const counts = ["=", "!=", "&lt;", "le", ">", "ge"].flatMap((operator) =>
  [0, 1, 2].map((n) => `count(P) ${operator} ${n}`),
);
const check = fc
  .tuple(constantFrom("assert", "report"), constantFrom(...forms, ...counts), path)
  .map(([kind, form, written]) => `<${kind} test="${form.replace("P", written)}"/>`);

function element(depth) {
  const children = depth === 0 ? fc.constant([]) : fc.array(element(depth - 1), { maxLength: 3 });
  return fc
    .tuple(constantFrom("a", "b", "p:a"), constantFrom("", ' k=""', ' p:k=""'), children)
    .map(([name, attribute, content]) => `<${name} xmlns:p="urn:p"${attribute}>t${content.join("")}</${name}>`);
}

test("a rule's many tests of paths are answered from a table, as each would be alone", () => {
  const checks = fc.array(check, { minLength: 150, maxLength: 150 });
  const property = fc.property(checks, fc.array(element(3), { minLength: 3, maxLength: 3 }), (content, documents) => {
    const source = schema(`<ns prefix="p" uri="urn:p"/>${pattern(rule("/ | * | @k", content.join("")))}`);
    assert.match(explain(source, optionsFor()), "test-paths");
    const [tabled, plain] = [MODES.optimized, MODES.unoptimized].map((make) => make(source, optionsFor()));
    for (const xml of documents) {
      const expected = plain.serialize(parseXml(xml));
      assert.is(tabled.serialize(parseXml(xml)), expected);
      assert.is(tabled.serialize(parseXmlDocument(xml)), expected);
    }
  });
  fc.assert(property, { numRuns: 4, seed: 1, endOnFailure: true });
});

test.run();
