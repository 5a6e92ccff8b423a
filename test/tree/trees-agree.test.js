import { DOMParser } from "@xmldom/xmldom";
import fc from "fast-check";
import { JSDOM } from "jsdom";
import { parseXmlDocument } from "slimdom";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { DynamicContext } from "../../dist/runtime/run/context.js";
import { declaredNamespaces } from "../../dist/runtime/tree/declared-namespaces.js";
import { hostNodeItem } from "../../dist/runtime/tree/host-node.js";
import { TreeBuilder } from "../../dist/runtime/tree/native/tree-builder.js";
import { NONE, nameTest } from "../../dist/runtime/tree/tree.js";
import { parseXml } from "../../dist/runtime/xml/parse-xml.js";
import { documents } from "../xml/documents.js";

const NAMES = [nameTest("", "a"), nameTest("", "b"), nameTest("urn:1", "a"), nameTest("urn:p", "a"), nameTest("", "z")];
const { window } = new JSDOM();

const itemOf = (node) => hostNodeItem(node, new DynamicContext(undefined, {}));

function chain(first, next) {
  const nodes = [];
  for (let node = first; node !== NONE; node = next(node)) nodes.push(node);
  return nodes;
}

function allNodes({ tree, handle }) {
  const attributesOf = (node) => chain(tree.firstAttribute(node), (attribute) => tree.nextAttribute(attribute));
  return chain(handle, (node) => tree.nextInSubtree(node, handle)).flatMap((node) => [node, ...attributesOf(node)]);
}

/** What every method of the tree says of every node, with nodes as their numbers in document order. */
function survey(item) {
  const { tree } = item;
  const nodes = allNodes(item);
  const numberOf = (node) => (node === NONE ? null : nodes.indexOf(node));
  return nodes.map((node) => ({
    facts: [tree.kind(node), `${tree.name(node)}`, tree.namespaceUri(node), tree.stringValue(node)],
    values: [tree.hasValue(node, tree.stringValue(node)), tree.hasValue(node, "12"), tree.hasValue(node, "")],
    namespaces: declaredNamespaces(tree, node).toSorted(),
    links: ["root", "parent", "firstChild", "nextSibling", "previousSibling"].map((link) => numberOf(tree[link](node))),
    order: nodes.map((other) => Math.sign(tree.compare(node, other))),
    named: NAMES.map((name) => [
      tree.hasName(node, name),
      [tree.attribute(node, name), tree.firstElement(node, name), tree.nextElement(node, name)].map(numberOf),
      chain(tree.firstDescendant(node, name), (found) => tree.nextDescendant(found, node, name)).map(numberOf),
    ]),
  }));
}

function copyOf({ tree, handle }, builder = new TreeBuilder()) {
  builder.startDocument();
  builder.copyContent(tree, handle);
  builder.endDocument();
  return { tree: builder.tree, handle: 0 };
}

function copyWithinOneTree(item) {
  const builder = new TreeBuilder();
  const first = copyOf(item, builder);
  survey(first);
  return copyOf(first, builder);
}

const OTHER_TREES = {
  slimdom: (text) => itemOf(parseXmlDocument(text)),
  jsdom: (text) => itemOf(new window.DOMParser().parseFromString(text, "application/xml")),
  xmldom: (text) => itemOf(new DOMParser().parseFromString(`<?xml version="1.0"?>\n${text}`, "application/xml")),
  "a copy of a native tree": (text) => copyOf(parseXml(text).xqcItem),
  "a copy within one tree": (text) => copyWithinOneTree(parseXml(text).xqcItem),
  "a copy of a DOM": (text) => copyOf(itemOf(parseXmlDocument(text))),
};

for (const [name, load] of Object.entries(OTHER_TREES)) {
  test(`the native tree and ${name} agree on every node`, () => {
    const property = fc.property(documents, (source) => {
      const text = parseXml(source).toString();
      assert.equal(survey(load(text)), survey(parseXml(text).xqcItem));
    });
    fc.assert(property, { seed: 5, numRuns: 40 });
  });
}

test("the search by name is right in any order of asking", () => {
  const { tree, handle } = parseXml(
    `<r>${`<s>${"<x/>".repeat(30)}<a/></s><s>${"<x/>".repeat(30)}</s>`.repeat(20)}</r>`,
  ).xqcItem;
  const sections = chain(tree.firstChild(tree.firstChild(handle)), (node) => tree.nextSibling(node));
  const property = fc.property(fc.constantFrom(...sections), (section) => {
    assert.is(tree.firstDescendant(section, NAMES[0]), tree.firstElement(section, NAMES[0]));
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test("the search for a child is right whatever was found before", () => {
  const { tree, handle } = parseXml(
    "<r><a><x><a/></x><a><a/>t</a></a><s/><s><x/><a/><a/></s><s><x><a/></x></s></r>",
  ).xqcItem;
  const nodes = chain(handle, (node) => tree.nextInSubtree(node, handle));
  const name = nameTest("", "a");
  const named = (first) =>
    chain(first, (node) => tree.nextSibling(node)).find((node) => tree.hasName(node, name)) ?? NONE;
  const property = fc.property(fc.constantFrom(...nodes), fc.boolean(), (node, isChild) => {
    if (isChild) assert.is(tree.firstElement(node, name), named(tree.firstChild(node)));
    else assert.is(tree.nextElement(node, name), named(tree.nextSibling(node)));
  });
  fc.assert(property, { seed: 5, numRuns: 3000 });
});

test("a number read in place equals the cast", () => {
  const doubleOf = (text) => {
    const { tree, handle } = parseXml(`<a>${text}</a>`).xqcItem;
    return tree.doubleValue(tree.firstChild(handle));
  };
  const numerals = fc.stringMatching(/^ ?-?(\d{1,18}|\d{0,9}\.\d{1,9}|\d{1,3}\.)(e\d)?$/);
  fc.assert(
    fc.property(numerals, (text) => Object.is(doubleOf(text), Number(text))),
    { seed: 5, numRuns: 2000 },
  );
  for (const text of ["", "-", ".", "1.2.3", "1-", "0x1"])
    assert.throws(
      () => doubleOf(text),
      (error) => error.code === "FORG0001",
    );
});

test.run();
