import { DOMParser as XmldomParser } from "@xmldom/xmldom";
import fc from "fast-check";
import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import { DOMParser as LinkedomParser } from "linkedom";
import { parseXmlDocument } from "slimdom";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { interpret, prepare } from "xqc";
import { parseXml } from "xqc/runtime";
import { thrownBy } from "../support/query.js";
import { plainDocuments } from "./generated/documents.js";
import { describeTree, outcomeOf, SETTINGS, updatingQueries } from "./generated/updates.js";

const { DOMParser } = new JSDOM().window;
const happyWindow = new Window();

const PARSERS = {
  slimdom: parseXmlDocument,
  xmldom: (xml) => new XmldomParser().parseFromString(xml, "text/xml"),
  "happy-dom": (xml) => new happyWindow.DOMParser().parseFromString(xml, "text/xml"),
  linkedom: (xml) => new LinkedomParser().parseFromString(xml, "text/xml"),
  jsdom: (xml) => new DOMParser().parseFromString(xml, "text/xml"),
};

/** These cannot parse or make every CDATA section and processing instruction. */
const PARTIAL = ["happy-dom", "linkedom"];

const serialize = prepare(".").serialize;

for (const [name, parse] of Object.entries(PARSERS)) {
  test(`${name}: updates in place give the tree that they give of an xqc document, or change nothing`, () => {
    const property = fc.property(updatingQueries, plainDocuments, (query, xml) => {
      fc.pre(!PARTIAL.includes(name) || !query.includes("<?"));
      const { update } = interpret(query, { optimize: false });
      const document = parse(PARTIAL.includes(name) ? xml.replace(/<\?.*?\?>|<!\[CDATA.*?]]>/g, "") : xml);
      const before = serialize(document);
      const expected = outcomeOf(() => describeTree(update(parseXml(before))));
      assert.equal(
        outcomeOf(() => describeTree(update(document))),
        expected,
      );
      assert.equal(describeTree(document), expected.value ?? describeTree(parseXml(before)));
    });
    fc.assert(property, { ...SETTINGS, numRuns: SETTINGS.numRuns / 3 });
  });

  test(`${name}: the nodes that stay are the same objects, and text is joined`, () => {
    const document = parse('<r><a j="0" k="1" l="2">x<b/>y</a></r>');
    const a = document.documentElement.firstChild;
    const [k, x] = [a.getAttributeNode("k"), a.firstChild];
    const query = "delete node //b, replace value of node //@k with 3, rename node //@j as 'i', rename node /r as 's'";
    assert.is(prepare(query).update(a), document);
    assert.is(serialize(document), '<s><a i="0" k="3" l="2">xy</a></s>');
    assert.ok(document.documentElement.firstChild === a && a.getAttributeNode("k") === k && a.lastChild === x);
  });

  test(`${name}: serialize changes nothing, and a late error takes every change back`, () => {
    const xml = '<r a="1" b="2"><c>x</c><d/></r>';
    const document = parse(xml);
    const query = "delete node //@a, replace value of node //c with 'y', rename node /r as 's', delete node //d";
    assert.is(prepare(query).serialize(document), '<s b="2"><c>y</c></s>');
    const write = () => assert.unreachable("the disk is full");
    assert.is(thrownBy(() => prepare(`${query}, put(/r, 'r.xml')`).update(document, { write })).code, "FOUP0002");
    assert.is(thrownBy(() => prepare(`${query}, insert node <t/> after /r`).update(document)).code, "XUDY0021");
    assert.is(serialize(document), xml);
  });
}

test("in an HTML document, names in no namespace make HTML elements", () => {
  const { window } = new JSDOM("<p @click=go>x</p>");
  prepare("rename node //p as 'div', insert node <a href='b'><i/></a> into //p").update(window.document);
  assert.is(window.document.body.innerHTML, '<div @click="go">x<a href="b"><i></i></a></div>');
  assert.instance(window.document.querySelector("a"), window.HTMLAnchorElement);
});

test.run();
