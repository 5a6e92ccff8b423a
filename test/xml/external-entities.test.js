import { test } from "uvu";
import * as assert from "uvu/assert";
import { prepare } from "xqc";
import { parseXml, parseXmlStream, xhtmlEntities } from "xqc/runtime";

const from = (files) => ({ resolveEntity: (systemId) => files[systemId] });
const withDtd = (dtd, body = "<a/>") => `${parseXml(`<!DOCTYPE a SYSTEM "a.dtd">${body}`, from({ "a.dtd": dtd }))}`;

function errorOf(parse) {
  try {
    parse();
  } catch (error) {
    return error;
  }
  return assert.unreachable("it was accepted");
}

test("an external DTD gives entities and defaults, after the internal subset", async () => {
  const dtd = '<?xml encoding="ISO-8859-1"?>\r\n<!ENTITY uuml "ü"><!ENTITY e "outer"><!ATTLIST a k CDATA "1">';
  const options = from({ "a.dtd": Buffer.from(dtd, "latin1") });
  const xml = '<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY e "inner">]><a>M&uuml;ller &e;</a>';
  assert.is(`${parseXml(xml, options)}`, '<a k="1">Müller inner</a>');
  assert.is(`${await parseXmlStream([...xml], options)}`, '<a k="1">Müller inner</a>');
});

test("parameter entities stand inside declarations, entity values and conditional sections", () => {
  const dtd = `<!ENTITY % name "a"><!ENTITY % quoted '"q"'><!ENTITY % list "k CDATA &#37;quoted;"><!ENTITY % on "INCLUDE">
    <!ELEMENT %name; (#PCDATA|%name;)*><!ATTLIST %name; %list; p CDATA "5%">
    <![IGNORE[ <![INCLUDE[ <!ENTITY e "no"> ]]> ' ]]>
    <![ %on; [ <!ENTITY e "%name;-%quoted;"> ]]>`;
  assert.is(withDtd(dtd, "<a>&e;</a>"), '<a k="q" p="5%">a-"q"</a>');
});

test("an identifier is resolved against the file that declares it, and each file is asked for once", () => {
  for (const [baseUri, folder] of [
    [undefined, ""],
    ["file:///d/in.xml", "file:///d/"],
  ]) {
    const asked = [];
    const files = { [`${folder}dtd/a.dtd`]: '<!ENTITY e SYSTEM "e.xml">', [`${folder}dtd/e.xml`]: "<b/>" };
    const resolveEntity = (systemId, publicId) => asked.push([systemId, publicId]) && files[systemId];
    const document = parseXml('<!DOCTYPE a PUBLIC " -//A\n B" "dtd/a.dtd"><a>&e;&e;</a>', { baseUri, resolveEntity });
    assert.is(`${document}`, "<a><b/><b/></a>");
    assert.equal(asked, [
      [`${folder}dtd/a.dtd`, "-//A B"],
      [`${folder}dtd/e.xml`, undefined],
    ]);
  }
});

test("nodes of an external entity have its base URI", () => {
  const xml = '<!DOCTYPE a [<!ENTITY e SYSTEM "s/e.xml">]><a xml:base="/x/">&e;<d/></a>';
  const query = prepare("//(b, c, d) ! string(base-uri())");
  const options = { baseUri: "file:///d/in.xml", ...from({ "file:///d/s/e.xml": '<b><c xml:base="c"/></b>' }) };
  for (const more of [{}, { locations: true }, { projection: query.projection }]) {
    assert.equal(query.all(parseXml(xml, { ...options, ...more })), [
      "file:///d/s/e.xml",
      "file:///d/s/c",
      "file:///x/",
    ]);
  }
});

test("a fault is placed in the file that holds it", () => {
  const inDtd = errorOf(() => withDtd('\n<!ATTLIST a k CDATA "1"\n<!ELEMENT a ANY>'));
  assert.match(inDtd.message, "<!ATTLIST is never closed");
  assert.equal(inDtd.location, { file: "a.dtd", line: 2, column: 1 });
  const xml = '<!DOCTYPE a [<!ENTITY e SYSTEM "e.xml">]>\n<a><b>&e;</b></a>';
  const inEntity = errorOf(() => parseXml(xml, from({ "e.xml": "\n\n<b></b></b>" })));
  assert.equal(inEntity.location, { file: "e.xml", line: 3, column: 8 });
  assert.match(errorOf(() => parseXml(xml, from({}))).message, "e.xml was not given");
  assert.match(errorOf(() => parseXml(xml, from({ "e.xml": "\x01" }))).message, "&#1; is not allowed");
  assert.match(errorOf(() => parseXml(xml, { resolveEntity: async () => "" })).message, "a string or bytes");
  assert.match(errorOf(() => withDtd('<!ENTITY e SYSTEM "a.dtd">', '<a k="&e;"/>')).message, "attribute cannot");
});

test("external text is under the limits of expansion", () => {
  const levels = Array.from({ length: 12 }, (_, n) => `<!ENTITY % e${n + 1} "${`%e${n};`.repeat(10)}">`).join("");
  assert.is(errorOf(() => withDtd(`<!ENTITY % e0 "ha">${levels}`)).code, "XPDY0130");
  assert.match(errorOf(() => withDtd('<!ENTITY % self SYSTEM "a.dtd">%self;')).message, "refers to itself");
});

test("a run passes resolveEntity to the documents that it parses", async () => {
  const xml = '<!DOCTYPE a SYSTEM "a.dtd"><a>&e;</a>';
  const options = { resolve: () => xml, ...from({ "a.dtd": '<!ENTITY e "x">' }) };
  assert.equal(prepare('(doc("in.xml"), parse-xml(.)) ! string()').all(xml, options), ["x", "x"]);
  const streamed = [];
  for await (const value of prepare("/a/string()").stream(xml, options)) streamed.push(value);
  assert.equal(streamed, ["x"]);
});

test("xhtmlEntities knows XHTML's named characters, for XHTML alone", () => {
  const page = (publicId) =>
    `<!DOCTYPE html PUBLIC "${publicId}" "x.dtd"><html>&nbsp;&eacute;&yuml;&euro;&diams;</html>`;
  const options = { resolveEntity: xhtmlEntities };
  assert.is(parseXml(page("-//W3C//DTD XHTML 1.0 Strict//EN"), options).textContent, "\xa0éÿ€♦");
  assert.match(errorOf(() => parseXml(page("-//A//EN"), options)).message, "&nbsp; is not declared");
});

test.run();
