import { DOMParser } from "@xmldom/xmldom";
import { JSDOM } from "jsdom";
import { parseXmlDocument } from "slimdom";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { prepare } from "xqc";
import { toDom } from "xqc/runtime";
import { gives, inEachMode, serializes } from "../support/query.js";

const PARSERS = {
  slimdom: parseXmlDocument,
  jsdom: (xml) => new JSDOM(xml, { contentType: "application/xml" }).window.document,
  xmldom: (xml) => new DOMParser().parseFromString(xml, "application/xml"),
};

for (const [name, parse] of Object.entries(PARSERS)) {
  test(`${name}: results are the caller's own nodes`, () => {
    const input = parse('<r><a b="1"/></r>');
    const element = input.documentElement.firstChild;
    inEachMode("//a/@b | //a", { input }, (run) => {
      const [first, second] = run("all");
      assert.ok(first === element && second === element.getAttributeNode("b"));
    });
  });

  test(`${name}: adjacent text is one node, and declarations are no nodes`, () => {
    const input = parse('<?xml version="1.0"?>\n<!DOCTYPE r>\n<r xmlns:p="urn:p" a="1">x<![CDATA[y]]>z<e/></r>');
    input.documentElement.appendChild(input.createTextNode(""));
    gives("count(/node()), /r/text()/string(), /r/@*/name(), count(/r/node())", [1, "xyz", "a", 2], { input });
    gives("string(.), count(preceding-sibling::node())", ["xyz", 0], { input: input.documentElement.childNodes[1] });
  });

  test(`${name}: a change between calls is seen`, () => {
    const input = parse("<r><a/><b/></r>");
    const query = prepare("(//b | //a) ! name()");
    assert.equal(query.all(input), ["a", "b"]);
    input.documentElement.appendChild(input.documentElement.firstChild);
    assert.equal(query.all(input), ["b", "a"]);
  });

  test(`${name}: namespaces that no attribute declares are in scope`, () => {
    const input = parse("<r/>");
    const element = input.documentElement.appendChild(input.createElementNS("urn:e", "e"));
    element.setAttributeNS("urn:a", "a", "1");
    element.appendChild(input.createElementNS(null, "plain"));
    serializes(".", '<r><e xmlns:ns1="urn:a" xmlns="urn:e" ns1:a="1"><plain xmlns=""/></e></r>', { input });
  });

  test(`${name}: toDom makes nodes of the caller's document`, () => {
    const input = parse("<r/>");
    const [element, attribute, fragment] = prepare(
      '<p:a xmlns:p="urn:p" p:b="1">x<c/><!--d--><?e f?></p:a>, attribute g { 2 }, document { <h/>, "i" }',
    ).all();
    input.documentElement.appendChild(toDom(element, input));
    input.documentElement.setAttributeNode(toDom(attribute, input));
    input.documentElement.appendChild(toDom(fragment, input));
    serializes(".", '<r g="2"><p:a xmlns:p="urn:p" p:b="1">x<c/><!--d--><?e f?></p:a><h/>i</r>', { input });
  });
}

test("many shuffled nodes sort into document order", () => {
  const input = parseXmlDocument(`<r>${Array.from({ length: 20_000 }, (_, n) => `<a n="${n}"/>`).join("")}</r>`);
  const shuffled = "for $a in /r/a order by xs:integer($a/@n) * 7919 mod 20011 return $a";
  gives(`deep-equal((${shuffled})/@n ! xs:integer(.), 0 to 19999)`, [true], { input });
});

test("in an HTML document, unprefixed names match HTML elements", () => {
  const input = new JSDOM('<div id="x"><p>one<p>two</div><svg><text/></svg>').window.document;
  gives("count(//div/p), count(/html/body/*[self::div]), id('x')/local-name(), count(//svg)", [2, 1, "div", 0], {
    input,
  });
  gives("count(//h:p)", [2], { input, namespaces: { h: "http://www.w3.org/1999/xhtml" } });
  gives("//p ! (. instance of element(p)), //p[1] ! count(ancestor::div)", [true, true, 1], { input });
});

test("data that only looks like a node is a map", () => {
  gives("?nodeType", [1], { input: { nodeType: 1, cloneNode: "no", xqcItem: {} } });
});

test.run();
