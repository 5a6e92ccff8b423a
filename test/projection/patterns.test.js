import fc from "fast-check";
import { parseXmlDocument } from "slimdom";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile, interpret, prepare } from "xqc";
import { parseXml } from "xqc/runtime";
import { gives, MODES, raises } from "../support/query.js";
import { documents, patterns, settingsFor } from "./arbitraries.js";

const language = "pattern";
const everyNode = prepare("/descendant-or-self::node()/(., @*)");

test("a node matches P exactly when it is in root(.)//(P)", () => {
  const property = fc.property(patterns, fc.tuple(documents, documents), (pattern, xmls) => {
    const reference = interpret(`root(.)//(${pattern})`, { optimize: false });
    const queries = Object.entries(MODES).map(([mode, make]) => [mode, make(pattern, { language })]);
    for (const xml of xmls) {
      const document = parseXml(xml);
      const nodes = everyNode.all(document);
      const places = (selected) => selected.map((node) => nodes.indexOf(node));
      const expected = places(reference.all(document));
      for (const [mode, query] of queries) {
        assert.equal(places(nodes.filter((node) => query.test(node))), expected, `test, ${mode}, on ${xml}`);
        assert.equal(places(query.all(document)), expected, `all, ${mode}, on ${xml}`);
      }
    }
  });
  fc.assert(property, settingsFor(0.25));
});

test("a pattern works on a DOM, and with namespaces", () => {
  const document = parseXmlDocument('<r xmlns:p="urn:p"><p:a p:z="1" z="2"/><a/></r>');
  const [first, second] = document.documentElement.childNodes;
  const options = { language, namespaces: { q: "urn:p" } };
  assert.equal([first, second].map(prepare("r/q:*", options).test), [true, false]);
  assert.equal(
    prepare("@q:z", options)
      .all(document)
      .map(({ value }) => value),
    ["1"],
  );
  assert.equal(prepare("@*:z", options).all(document).length, 2);
});

test("an error in a predicate means no match", () => {
  const document = parseXml('<r><a n="x"/><a n="2"/></r>');
  assert.equal(prepare("a[@n > 1]", { language }).all(document).map(String), ['<a n="2"/>']);
});

test("a pattern may start at a variable or at id()", () => {
  const document = parseXml('<r><a xml:id="x"><b/></a><a><b/></a></r>');
  const [a, b, , otherB] = prepare("/r//*").all(document);
  const fromVariable = prepare("$start/b", { language, variables: { start: "node()*" } });
  assert.equal(
    [b, otherB].map((node) => fromVariable.test(node, { variables: { start: [a] } })),
    [true, false],
  );
  assert.equal([b, otherB].map(prepare("id('x')/b", { language }).test), [true, false]);
});

test("a position counts among the nodes that passed the predicates before it", () => {
  const xml = '<r><p n="1"/><p n="2" a=""/><q/><p n="3"/><p n="4" a=""/><s><p n="1" a="last"/></s></r>';
  const document = parseXml(xml);
  const numbers = ["@n + 0", "-@n", "number(@n)", "sum(@n)", "max(@n)", "abs(@n)", "data(@n)", "(@n * 1, ())[1]"];
  const others = ["2", "last() - 1", "position() mod 2 = 0", "@a][2", "@a][last()", "position() > 1][1", "@a = 'last'"];
  for (const predicate of [...numbers, ...others]) {
    const expected = prepare(`//p[${predicate}]`).all(document);
    for (const [mode, make] of Object.entries(MODES)) {
      assert.equal(make(`p[${predicate}]`, { language }).all(document), expected, `${mode}: ${predicate}`);
    }
  }
});

test("siblings are numbered once, not once for each", () => {
  const document = parseXml(`<r>${"<p/>".repeat(50)}</r>`);
  for (const [mode, make] of Object.entries(MODES)) {
    let traced = 0;
    const query = make("p[trace(true())][position() mod 2 = 0]", { language });
    assert.is(query.all(document, { trace: () => traced++ }).length, 25);
    assert.is(traced, 100, mode);
  }
});

test("only a predicate that can fail is guarded", () => {
  assert.not.match(compile("a[@k = 'last'][b]/c[last()]", { language }).code, /catch/);
  assert.match(compile("a[@n > 1]", { language }).code, /catch/);
});

test("what is not a pattern is refused", () => {
  for (const text of ["a/..", "following::a", "1 + 1", "count(a)", "a ! b"]) raises(text, "XTSE0340", { language });
  gives("x", [], { language, xml: "<r/>" });
});

test("testing a node neither searches the tree nor stores nodes", () => {
  for (const pattern of ["a/b[last()]", "//x | y/@z", "/", "/r//a[@k = '1']/text()", "a//b//c"]) {
    const [match] = /function match\(.*?\n}/s.exec(compile(pattern, { language }).code);
    assert.not.match(match, /Descendant|nextInSubtree|firstChild|append|boxNode/, pattern);
  }
});

test.run();
