import { test } from "uvu";
import * as assert from "uvu/assert";
import { frameOf, locate } from "../../dist/compiler/source/locate.js";
import { joinSpans, sliceSource, wholeSpan } from "../../dist/compiler/source/origins.js";
import { readXmlSource } from "../../dist/compiler/xml-source/index.js";

const read = (source, settings) =>
  readXmlSource(source, { filename: "a.xsl", baseUri: "file:///d/a.xsl", ...settings });

const spanOf = (file, part) => ({ file, start: file.text.indexOf(part), end: file.text.indexOf(part) + part.length });

function placeOf(span) {
  const { file, line, column } = locate(span);
  return `${file}:${line}:${column}`;
}

test("a place in an attribute is found through references and line ends", () => {
  const root = read('<!DOCTYPE r [<!ENTITY e "xx&#38;#38;y">]>\r\n<r a = "1 &lt; A &#x1F600;B\r\n  &e; C"/>');
  const [{ value, span }] = root.attributes;
  assert.is(value.text, "1 < A 😀B   xx&y C");
  assert.equal(
    ["<", "A", "B", "y", "C"].map((part) => placeOf(spanOf(value, part))),
    ["a.xsl:2:11", "a.xsl:2:16", "a.xsl:2:27", "a.xsl:3:3", "a.xsl:3:7"],
  );
  assert.is(placeOf(span), "a.xsl:2:4");
  assert.is(placeOf({ file: value, start: value.text.length, end: value.text.length }), "a.xsl:3:8");
  assert.match(frameOf(spanOf(value, "1 < A")), /│ {9}\^{8}$/);
});

test("text is one node around comments, CDATA sections and references", () => {
  const { children } = read(Buffer.from("<r>é&amp;A<!-- c -->\nB<![CDATA[&C]]><?p?>D</r>"));
  assert.is(children.length, 1);
  const [{ value }] = children;
  assert.is(value.text, "é&A\nB&CD");
  assert.equal(
    [..."ABCD"].map((part) => placeOf(spanOf(value, part))),
    ["a.xsl:1:10", "a.xsl:2:1", "a.xsl:2:12", "a.xsl:2:21"],
  );
});

test("defaults and entities that hold markup are located where they are used", () => {
  const root = read(`<!DOCTYPE r [<!ATTLIST r v CDATA "1"><!ENTITY e "<b c='2'>t</b>">]>\n<r>a&e;z</r>`);
  const [before, element, after] = root.children;
  assert.is(placeOf(wholeSpan(root.attributes[0].value)), "a.xsl:2:2");
  assert.equal(
    [wholeSpan(before.value), element.span, wholeSpan(element.attributes[0].value), wholeSpan(after.value)].map(
      placeOf,
    ),
    ["a.xsl:2:4", "a.xsl:2:5", "a.xsl:2:5", "a.xsl:2:8"],
  );
});

test("a file with faults of saving is read, and keeps its places", () => {
  assert.is(placeOf(read('\n<?xml version="1.0"?>\n<r/>\0').span), "a.xsl:3:2");
});

test("namespaces and base URIs are inherited", () => {
  const root = read('<r xmlns="urn:d" xmlns:p="urn:p"><a xml:base="s/x"><b xmlns=""/></a></r>');
  const [outer] = root.children;
  assert.is(outer.namespaces, root.namespaces);
  assert.equal(outer.children[0].namespaces, [["p", "urn:p"]]);
  assert.is(outer.children[0].baseUri, "file:///d/s/x");
});

test("a text joined from others keeps their places", () => {
  const [first, second] = read('<r a="x &gt; $p"\n b="Y"/>').attributes;
  const joined = joinSpans([spanOf(first.value, "x > "), wholeSpan(second.value)]);
  assert.is(joined.text, "x > Y");
  assert.is(placeOf(spanOf(sliceSource(joined, 2), ">")), "a.xsl:1:9");
  assert.is(placeOf(spanOf(joined, "Y")), "a.xsl:2:5");
});

test("external entities come through resolve, and keep their own places and base URIs", () => {
  const files = {
    "file:///common/all.ent": '<!ENTITY test "a or b"><!ENTITY part SYSTEM "part.xml">',
    "file:///common/part.xml": Buffer.from('<?xml encoding="UTF-8"?>\r\n <p q="&test; Z"/>'),
  };
  const root = read('<!DOCTYPE r [<!ENTITY % all SYSTEM "../common/all.ent">%all;]>\n<r>&part;<s/></r>', {
    resolve: (uri) => files[uri],
  });
  const [, part, after] = root.children;
  assert.is(part.attributes[0].value.text, "a or b Z");
  assert.is(placeOf(spanOf(part.attributes[0].value, "Z")), "file:///common/part.xml:2:15");
  assert.equal([part.baseUri, after.baseUri], ["file:///common/part.xml", "file:///d/a.xsl"]);
  assert.is(placeOf(after.span), "a.xsl:2:11");
});

test.run();
