import { DOMParser } from "@xmldom/xmldom";
import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import * as linkedom from "linkedom";
import { parseXmlDocument } from "slimdom";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { prepare } from "xqc";
import { toDom } from "xqc/runtime";
import { gives, inEachMode, serializes } from "../support/query.js";

const happy = new Window();

const PARSERS = {
  slimdom: parseXmlDocument,
  jsdom: (xml) => new JSDOM(xml, { contentType: "application/xml" }).window.document,
  "happy-dom": (xml) => new happy.DOMParser().parseFromString(xml, "application/xml"),
  linkedom: (xml) => new linkedom.DOMParser().parseFromString(xml, "text/xml"),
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
    // happy-dom cannot parse a CDATA section.
    const text = name === "happy-dom" ? "x" : "<![CDATA[x]]>";
    const input = parse(`<?xml version="1.0"?>\n<!DOCTYPE r>\n<r xmlns:p="urn:p" a="1">${text}<e/></r>`);
    for (const more of "yz")
      input.documentElement.insertBefore(input.createTextNode(more), input.documentElement.lastChild);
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

  test(`${name}: names and values are those of the text`, () => {
    const xml = '<r xmlns="urn:d" xmlns:p="urn:p" a="1" p:b="&amp;" xml:lang="en"><p:Ee/><f xmlns="">t</f><!--c--></r>';
    const input = parse(xml);
    const namespaces = { d: "urn:d", q: "urn:p" };
    const query = prepare("/d:r/(@a, @q:b, @b, @xml:lang) ! string(), //q:Ee/name(), string(//f), count(//r)", {
      namespaces,
    });
    assert.equal(query.all(input), ["1", "&", "en", "p:Ee", "t", 0]);
    assert.is(prepare(".").serialize(input), xml);
  });

  // linkedom forgets the namespace that it is given, and has no processing instructions.
  if (name === "linkedom") continue;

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
      '<p:a xmlns:p="urn:p" p:b="1">x<c/><!--d--><?pi f?></p:a>, attribute g { 2 }, document { <h/>, "i" }',
    ).all();
    input.documentElement.appendChild(toDom(element, input));
    input.documentElement.setAttributeNode(toDom(attribute, input));
    input.documentElement.appendChild(toDom(fragment, input));
    serializes(".", '<r g="2"><p:a xmlns:p="urn:p" p:b="1">x<c/><!--d--><?pi f?></p:a><h/>i</r>', { input });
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

const HTML_PARSERS = {
  jsdom: (html) => new JSDOM(html).window.document,
  "happy-dom": (html) => new happy.DOMParser().parseFromString(html, "text/html"),
  linkedom: (html) => linkedom.parseHTML(html).document,
};

const page = (body, head = "") => `<!DOCTYPE html><html><head>${head}</head><body>${body}</body></html>`;
const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';

for (const [name, parse] of Object.entries(HTML_PARSERS)) {
  test(`${name}: an HTML page is walked whole`, () => {
    const input = parse(
      page(
        '<div id="x" xml:lang="en">a<template><p>in</p></template>b<p>after</p></div>',
        '<base href="https://example.org/d/">',
      ),
    );
    gives(
      "count(/node()), //p/string(), string(id('x')), count(//div//node()), //div/lang('en')",
      [1, "after", "abafter", 5, true],
      { input },
    );
    gives("string(base-uri(//p))", ["https://example.org/d/"], { input });
    serializes("//template", `<template ${XHTML}><p>in</p></template>`, { input });
    gives("count(<copy>{ //div }</copy>//*:p)", [2], { input });
  });

  test(`${name}: what XML cannot hold is named, and the html method writes it`, () => {
    const input = parse(page('<a @click="go"></a><b><!--a--b--></b>'));
    for (const output of [{}, { indent: true }]) {
      assert.throws(() => prepare("//a").serialize(input, { output }), /the name @click/);
      assert.throws(() => prepare("//b").serialize(input, { output }), /the comment <!--a--b-->/);
    }
    assert.throws(() => `${prepare("<c>{ //a }</c>").first(input)}`, /the name @click/);
    assert.match(prepare("//a").serialize(input, { output: { method: "html" } }), ' @click="go"');
  });
}

test("an element with an unbound prefix is refused as XML", () => {
  assert.throws(() => prepare("/").serialize(HTML_PARSERS.jsdom(page("<o:p></o:p>"))), /the name o:p/);
});

test("toDom fills a template's content, and names what a DOM refuses", () => {
  const document = HTML_PARSERS.jsdom(page(""));
  assert.is(toDom(prepare(`<template ${XHTML}><p>in</p></template>`).first(), document).innerHTML, "<p>in</p>");
  const instruction = prepare("<?pi f?>").first();
  assert.throws(
    () => toDom(instruction, PARSERS.linkedom("<r/>")),
    (error) => error.code === "XPTY0004" && /createProcessingInstruction/.test(error.message),
  );
});

test("data that only looks like a node is a map", () => {
  gives("?nodeType", [1], { input: { nodeType: 1, cloneNode: "no", xqcItem: {} } });
});

test.run();
