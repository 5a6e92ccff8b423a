import { test } from "uvu";
import * as assert from "uvu/assert";
import { atRoot, eachTransform, fails, transforms, writes } from "../support/stylesheet.js";

const XML = '<?xml version="1.0" encoding="UTF-8"?>';
const raw = (text) => `<xsl:text disable-output-escaping="yes">${text}</xsl:text>`;

function writesFiles(declarations, principal, files, setting = {}) {
  eachTransform(declarations, setting, (run, label) => {
    const written = {};
    assert.is(run("serialize", { write: (uri, text) => Object.assign(written, { [uri]: text }) }), principal, label);
    assert.equal(written, files, label);
  });
}

test("the first element chooses the method", () => {
  writes(atRoot("<a><br/></a>"), `${XML}<a><br/></a>`);
  writes(atRoot("<xsl:comment>c</xsl:comment><HTML><br/></HTML>"), "<!--c--><!DOCTYPE html><HTML><br></HTML>", {
    output: { indent: false },
  });
  writes(atRoot("t<html><br/></html>"), `${XML}t<html><br/></html>`);
  const xhtml = atRoot('<html xmlns="http://www.w3.org/1999/xhtml"><br/></html>');
  transforms(xhtml, '<html xmlns="http://www.w3.org/1999/xhtml"><br /></html>');
  transforms(xhtml, '<html xmlns="http://www.w3.org/1999/xhtml"><br/></html>', { version: "1.0" });
});

test("HTML is indented, and in XSLT 1.0 gets no doctype that it did not ask for", () => {
  writes(atRoot("<html><body><p>a</p></body></html>"), "<html>\n  <body>\n    <p>a</p>\n  </body>\n</html>", {
    version: "1.0",
  });
});

test("declarations are merged, and the run option overrides them", () => {
  const declarations = `<xsl:output cdata-section-elements="a"/><xsl:output cdata-section-elements="b"/>${atRoot("<a>1<b>2</b></a>")}`;
  transforms(declarations, "<a><![CDATA[1]]><b><![CDATA[2]]></b></a>");
  writes(declarations, "12", { output: { method: "text" } });
  fails('<xsl:output indent="yes"/><xsl:output indent="no"/>', "XTSE1560");
  writes(`<xsl:output method="xml"/><xsl:output method="text"/>${atRoot("<a>1</a>")}`, "1", { version: "1.0" });
  fails('<xsl:output method="pdf"/>', "XTSE1570");
  transforms(`<xsl:output method="my:pdf"/>${atRoot("<a/>")}`, "<a/>");
});

test("a result that is a document holds no map, and cannot be switched to json", () => {
  fails(atRoot('<xsl:sequence select="map {}"/>'), "SENR0001");
  fails(atRoot("<a/>"), "SEPM0016", { output: { method: "json" } });
});

test("json gives the raw result, and a separator goes between its items", () => {
  const json = `<xsl:output method="json"/>${atRoot(`<xsl:sequence select="map { 'a': 1 }"/>`)}`;
  writes(json, '{"a":1}');
  eachTransform(json, {}, (run) => assert.equal(run("all"), [{ a: 1 }]));
  writes(`<xsl:output method="text" item-separator="|"/>${atRoot('<xsl:sequence select="1, 2"/><e>3</e>')}`, "1|2|3");
});

test("a legacy encoding keeps its own characters, and escapes the rest", () => {
  const body = atRoot("<a>жé日<xsl:comment>ж</xsl:comment></a>");
  transforms(`<xsl:output encoding="windows-1251"/>${body}`, "<a>ж&#xE9;&#x65E5;<!--ж--></a>");
  transforms(`<xsl:output encoding="Shift_JIS"/>${body}`, "<a>ж&#xE9;日<!--ж--></a>", { trees: ["native"] });
  fails(`<xsl:output encoding="no-such"/>${body}`, "SESU0007");
});

test("a later character map wins", () => {
  const map = (name, text, uses = "") =>
    `<xsl:character-map name="${name}" use-character-maps="${uses}"><xsl:output-character character="§" string="${text}"/></xsl:character-map>`;
  const maps = map("a", "a") + map("b", "&amp;sect;", "a");
  transforms(
    `${maps}<xsl:output use-character-maps="b"/>${atRoot('<e k="§">§&amp;</e>')}`,
    '<e k="&sect;">&sect;&amp;</e>',
  );
  fails(map("a", "", "a"), "XTSE1600");
});

test("escaping is disabled only for text that goes straight to a serializer", () => {
  const named = `<xsl:template name="t" as="text()">${raw("&lt;b>")}</xsl:template>`;
  const call = '<xsl:call-template name="t"/>';
  transforms(named + atRoot(`<a>&lt;${call}</a>`), "<a>&lt;<b></a>");
  transforms(named + atRoot(`<a><xsl:attribute name="k">${call}</xsl:attribute></a>`), '<a k="&lt;b&gt;"/>');
  const stored = `<xsl:variable name="v">${call}</xsl:variable><xsl:value-of select="string-length($v), $v"/>`;
  transforms(named + atRoot(stored), "3 &lt;b&gt;");
  eachTransform(named + atRoot(call), {}, (run) => assert.is(run("first").textContent, "<b>"));
});

test("a doctype that is written as text gets no second one", () => {
  writes(`<xsl:output method="html"/>${atRoot(`${raw("&lt;!DOCTYPE html>")}<html/>`)}`, "<!DOCTYPE html><html></html>");
});

test("result documents go to write, each in its format", () => {
  const body = `<xsl:for-each select="1, 2"><xsl:result-document href="p/{.}.txt" format="t"><xsl:value-of select="current-output-uri()"/></xsl:result-document></xsl:for-each>
    <xsl:result-document href="a.xml" omit-xml-declaration="{true()}"><a>${raw("&amp;x;")}</a></xsl:result-document><main/>`;
  const files = {
    "file:///o/p/1.txt": "file:///o/p/1.txt",
    "file:///o/p/2.txt": "file:///o/p/2.txt",
    "file:///o/a.xml": "<a>&x;</a>",
  };
  writesFiles(`<xsl:output name="t" method="text"/>${atRoot(body)}`, `${XML}<main/>`, files, {
    baseOutputUri: "file:///o/main.xml",
  });
});

test("one without href is the principal result", () => {
  const principal = '<xsl:result-document method="text"><a>t</a></xsl:result-document>';
  writes(atRoot(principal), "t");
  eachTransform(atRoot(principal), {}, (run) => assert.is(String(run("first")), "<a>t</a>"));
  fails(atRoot(`${principal}<b/>`), "XTDE1490");
});

test("none is written twice, within a variable, or without the option write", () => {
  const document = '<xsl:result-document href="a"/>';
  const write = () => {};
  fails(atRoot(document + document), "XTDE1490", { write });
  fails(atRoot(`<xsl:variable name="v">${document}</xsl:variable><xsl:value-of select="$v"/>`), "XTDE1480", { write });
  fails(atRoot(document), "XTDE1490");
});

test("exsl:document may stand in a variable, and takes nothing from xsl:output", () => {
  const body =
    '<xsl:variable name="v"><exsl:document href="a.xml"><a/></exsl:document></xsl:variable><xsl:copy-of select="$v"/>';
  writesFiles(`<xsl:output method="text"/>${atRoot(body)}`, "", { "a.xml": `${XML}<a/>` }, { version: "1.0" });
});

test("messages come in order, as text or as XML, and an error in one does not stop the run", () => {
  const body = `<xsl:message>a &amp; b</xsl:message><xsl:message><e/></xsl:message><xsl:message select="error((), 'oops')"/>
    <xsl:message terminate="yes" error-code="my:stop">end</xsl:message><xsl:message>never</xsl:message>`;
  eachTransform(atRoot(body), {}, (run, label) => {
    const messages = [];
    const message = (text, { terminate }) => messages.push([text, terminate]);
    assert.throws(
      () => run("serialize", { message }),
      (error) => error.code === "stop" && error.message === "end",
    );
    assert.equal(
      messages,
      [
        ["a & b", false],
        ["<e/>", false],
        ["oops", false],
        ["end", true],
      ],
      label,
    );
  });
});

test("an assertion fails if its test is false or raises an error", () => {
  transforms(atRoot('<xsl:assert test="doc"/>ok'), "ok");
  fails(atRoot('<xsl:assert test="other"/>'), "XTMM9001");
  fails(atRoot('<xsl:assert test="xs:integer(doc)"/>'), "XTMM9001");
});

test.run();
