import { test } from "uvu";
import * as assert from "uvu/assert";
import { prepare } from "xqc";
import { parseXml, parseXmlStream } from "xqc/runtime";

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
