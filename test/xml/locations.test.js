import { parseXmlDocument } from "slimdom";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { interpret, prepare } from "xqc";
import { parseXml, parseXmlStream } from "xqc/runtime";
import { thrownBy } from "../support/query.js";
import { scratchProject } from "../support/scratch.js";

const XML = '<?xml version="1.0"?>\r\n<a k="1"\r\n   m="&amp;">&lt;x\n  <b n="2"/><!--\n--><c>é<![CDATA[y]]></c></a>';
const describe = (node) => `${node.nodeName} ${node.line}:${node.column}`;

test("nodes know where they start, however the document arrives", async () => {
  const nodes = prepare("//node() | //@*");
  const expected = ["a 2:1", "k 2:4", "m 3:4", "#text 3:14", "b 4:3", "n 4:6", "#comment 4:13", "c 5:4", "#text 5:7"];
  const options = { locations: true };
  assert.equal(nodes.all(parseXml(XML, options)).map(describe), expected);
  assert.equal(nodes.all(parseXml(Buffer.from(XML), options)).map(describe), expected);
  assert.equal(nodes.all(await parseXmlStream([...XML], options)).map(describe), expected);
  assert.is(parseXml(XML).documentElement.line, undefined);
});

test("projected and streamed nodes know it too", async () => {
  const query = prepare("//b/(../@k, @n)");
  const places = (nodes) => nodes.flatMap((node) => [node.parentNode, node]).map(describe);
  const expected = ["a 2:1", "k 2:4", "b 4:3", "n 4:6"];
  assert.equal(places(query.all(parseXml(XML, { locations: true, projection: query.projection }))), expected);
  const streamed = [];
  const records = prepare("for $b in /a/b return ($b/../@k, $b/@n)");
  for await (const node of records.stream(XML, { parser: { locations: true } })) streamed.push(node);
  assert.equal(places(streamed), expected);
});

test("an error still names the line of a start tag", () => {
  assert.throws(() => parseXml("<a>\n<b>\n<c/>\n</a>", { locations: true }), /<b>, opened on line 2/);
});

const PRICES =
  '<shop>\n<o n="1"><price>1</price></o>\n<x/><o n="1st"><price>12,5</price></o>\n<o><price>3</price></o></shop>';

test("an error about a value says where its node is", () => {
  const located = parseXml(PRICES, { locations: true, filename: "shop.xml" });
  const messages = {
    "//price ! xs:decimal(.)": '"12,5" to xs:decimal, at /shop/o[2]/price (shop.xml:3:16)',
    "sum(//price)": '"12,5" to xs:double, at /shop/o[2]/price (shop.xml:3:16)',
    "max(//price)": '"12,5" to xs:double, at /shop/o[2]/price (shop.xml:3:16)',
    "//o[@n > 1]": '"1st" to xs:double, at /shop/o[2]/@n (shop.xml:3:8)',
    "xs:date((//price)[3])": '"3" to xs:date, at /shop/o[3]/price (shop.xml:4:4)',
    "xs:decimal(string(//x) || 'a')": '"a" to xs:decimal',
  };
  for (const [source, message] of Object.entries(messages)) {
    for (const make of [prepare, interpret, (text) => prepare(text, { optimize: false })]) {
      assert.is(thrownBy(() => make(source).all(located)).message, `cannot convert ${message}`, source);
    }
  }
  const sum = prepare("sum(//price)");
  for (const input of [parseXml(PRICES), parseXmlDocument(PRICES)]) {
    assert.match(thrownBy(() => sum.all(input)).message, /, at \/shop\/o\[2\]\/price$/);
  }
  assert.match(
    thrownBy(() => sum.all(parseXml(PRICES, { projection: sum.projection }))).message,
    /, at \/shop\/o\/price$/,
  );
});

test("the command line gives the line of a bad value, in a large file on request", () => {
  const { xqc } = scratchProject({ "small.xml": PRICES, "large.xml": PRICES + " ".repeat(100_000) });
  const errorOf = (...args) => xqc(["run", "-e", "sum(//price)", ...args]).stderr;
  assert.match(errorOf("small.xml"), "/shop/o/price (small.xml:3:16)");
  assert.match(errorOf("large.xml"), "hint: --locations");
  assert.match(errorOf("large.xml", "--locations"), "(large.xml:3:16)");
});

test("attributes and children leave out declarations and text", () => {
  const root = parseXml('<a xmlns:p="urn:p" p:k="1" m="2">x<b/><!--y--><c/></a>').documentElement;
  assert.equal(
    root.attributes.map(({ nodeName, textContent }) => `${nodeName}=${textContent}`),
    ["p:k=1", "m=2"],
  );
  assert.is(root.attributes[0].parentNode, root);
  assert.equal(root.children.map(String), ['<b xmlns:p="urn:p"/>', '<c xmlns:p="urn:p"/>']);
});

test.run();
