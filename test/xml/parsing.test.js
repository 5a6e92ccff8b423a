import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseXml, parseXmlStream, XQueryError } from "xqc/runtime";

const reads = (xml, expected) => assert.is(parseXml(xml).toString(), expected);

function errorOf(input, options) {
  try {
    parseXml(input, options);
  } catch (error) {
    assert.instance(error, XQueryError);
    return error;
  }
  return assert.unreachable(`accepted ${input}`);
}

function refuses(input, message, line, column) {
  const error = errorOf(input);
  assert.is(error.code, "FODC0006");
  assert.match(error.message, message);
  assert.equal([error.location.line, error.location.column], [line, column], error.message);
}

test("text, CDATA and references make one text node", () => {
  const { childNodes } = parseXml("<a>x<![CDATA[<&]]>&#x1F600;&amp;y</a>").documentElement;
  assert.equal(
    childNodes.map((node) => node.textContent),
    ["x<&😀&y"],
  );
});

test("line ends and attribute values are normalized", () => {
  const element = parseXml('<a b="1\r\n2\t3&#10;" xml:id=" x ">1\r\n2\r3&#13;</a>').documentElement;
  assert.equal([element.getAttribute("b"), element.getAttribute("xml:id")], ["1 2 3\n", "x"]);
  assert.is(element.textContent, "1\n2\n3\r");
});

test("the internal subset gives entities, defaults and types", () => {
  const subset = `<!ENTITY % more "<!ENTITY b '<b>&t;</b>'>"> %more; <!ENTITY t "tea">
    <!ATTLIST a xmlns CDATA "urn:a" size NMTOKENS " s  m " kind CDATA #FIXED "&t;">`;
  reads(`<!DOCTYPE a [${subset}]><a>&b;&t;</a>`, '<a xmlns="urn:a" size="s m" kind="tea"><b>tea</b>tea</a>');
});

test("an external DTD is accepted, and an external entity is never read", () => {
  reads('<!DOCTYPE a PUBLIC "-//A//EN" "a.dtd"><a/>', "<a/>");
  refuses(
    '<!DOCTYPE a [<!ENTITY e SYSTEM "secret.txt">]>\n<a>&e;</a>',
    /is external: secret.txt was not given by resolveEntity/,
    2,
    4,
  );
  refuses('<!DOCTYPE a SYSTEM "a.dtd">\n<a>&nbsp;</a>', /not declared: a.dtd was not given by resolveEntity/, 2, 4);
});

test("a name takes the namespace that is in scope where it stands", () => {
  const root = parseXml('<a xmlns="urn:1"><a xmlns="urn:2"/><a/><a xmlns=""/><p:a xmlns:p="urn:1"/></a>');
  assert.equal(
    root.documentElement.childNodes.map((node) => [node.nodeName, node.namespaceURI]),
    [
      ["a", "urn:2"],
      ["a", "urn:1"],
      ["a", null],
      ["p:a", "urn:1"],
    ],
  );
});

test("nodes offer the DOM's names, with one object a node", () => {
  const document = parseXml('<?go now?><p:a xmlns:p="urn:p" p:b="1">x<!--y--></p:a>');
  const [instruction, element] = document.childNodes;
  assert.equal([document.nodeType, document.nodeName, document.parentNode], [9, "#document", null]);
  assert.equal([instruction.nodeType, instruction.nodeName, instruction.textContent], [7, "go", "now"]);
  assert.equal([element.localName, element.getAttribute("p:b"), element.getAttribute("b")], ["a", "1", null]);
  assert.is(element.childNodes[1].parentNode, element);
});

test("a message names the cause and the place", () => {
  refuses("<a>\n  fish & chips</a>", /bare "&"/, 2, 8);
  refuses('<a href="?x&y=1"/>', /bare "&"/, 1, 12);
  refuses("<a>&nbsp;</a>", /&nbsp; is not declared/, 1, 4);
  refuses('\n\n<?xml version="1.0"?><a/>', /blank line/, 3, 1);
  refuses("<a/>\n<b/>", /second root/, 2, 1);
  refuses('<!DOCTYPE a [\n <!ATTLIST a b CDATA "1"\n<!ENTITY e "">\n]><a/>', /<!ATTLIST is never closed/, 2, 2);
  refuses("<!DOCTYPE a [\n<!ATTLIST a b CDATA #IMPLIED\n]>\n<a/>", /<!ATTLIST is never closed/, 2, 1);
  refuses("", /empty/, 1, 1);
  refuses('{"a": 1}', /not XML/, 1, 1);
  refuses("<!doctype html><html></html>", /HTML/, 1, 1);
  refuses("<!DOCTYPE html>\n<html><br></html>", /HTML/, 2, 11);
  refuses("<a>\n<p:b/></a>", /prefix "p"/, 2, 1);
  refuses("<a>\n<b>\n</a>", /<\/a> does not match <b>, opened on line 2/, 3, 1);
  refuses("<a>\n<b>text", /ends inside <b>, opened on line 2/, 2, 8);
  refuses('<a b="1" b="2"/>', /b occurs twice/, 1, 10);
  refuses('<a xmlns:p="u" xmlns:q="u" p:b="" q:b=""/>', /occurs twice/, 1, 35);
  refuses("<a>\u0001</a>", /&#1; is not allowed/, 1, 4);
  refuses("<a>\ud800</a>", /&#55296; is not allowed/, 1, 4);
  refuses('<!DOCTYPE a [<!ENTITY e "&e;">]>\n<a>&e;</a>', /refers to itself/, 2, 4);
});

test("an error carries the file and a frame", () => {
  const error = errorOf("<a>\n  x & y</a>", { filename: "menu.xml" });
  assert.is(error.location.file, "menu.xml");
  assert.is(error.frame, "  ┌ menu.xml:2:5\n2 │   x & y</a>\n  │     ^");
});

test("places stay right far into a file", async () => {
  const text = `<a>\n<open>${"<b>text</b>\n".repeat(30_000)}  </a>`;
  refuses(Buffer.from(text), /<open>, opened on line 2/, 30_002, 3);
  const error = await parseXmlStream(text.match(/.{1,77}/gs)).catch((thrown) => thrown);
  assert.equal([error.location.line, error.location.column], [30_002, 3]);
});

test("input of another type is refused", async () => {
  for (const input of [undefined, null, 1, {}]) {
    assert.is(errorOf(input).code, "FODC0006");
    assert.is(await parseXmlStream(input).catch((error) => error.code), "FODC0006");
  }
});

test("parseXmlStream reads a web stream, and cancels it at an error", async () => {
  assert.is(`${await parseXmlStream(new Blob(["<a>", "é</a>"]).stream())}`, "<a>é</a>");
  let isCancelled = false;
  const endless = new ReadableStream({
    pull: (controller) => controller.enqueue("<a></b>"),
    cancel() {
      isCancelled = true;
    },
  });
  await parseXmlStream({ getReader: () => endless.getReader() }).catch(() => {});
  assert.ok(isCancelled);
});

test.run();
