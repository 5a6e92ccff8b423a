import { test } from "uvu";
import { gives, raises, serializes } from "../support/query.js";

const writes = (query, output, expected) => serializes(query, expected, { output });
const refuses = (query, output, code) => raises(query, code, { entry: "serialize", output });

test("the defaults: xml, no declaration, no indentation", () => {
  serializes("1, 'a<', <a><b/></a>, 2, [3, 4]", "1 a&lt;<a><b/></a>2 3 4");
  serializes("()", "");
});

test("escaping keeps every character through a parse", () => {
  const text = "'<&amp;>&quot;&#9;&#10;&#13;&#x85;é'";
  const expected = '<a b="&lt;&amp;&gt;&quot;&#x9;&#xA;&#xD;&#x85;é">&lt;&amp;&gt;"\t\n&#xD;&#x85;é</a>';
  serializes(`<a b="{${text}}">{${text}}</a>`, expected);
  raises(".", "SERE0006", { entry: "serialize", input: "\u0001" });
});

test("a character is escaped wherever it stands, in a text of any length", () => {
  const characters = [
    ["<", "&lt;", "&lt;"],
    [">", "&gt;", "&gt;"],
    ["&", "&amp;", "&amp;"],
    ['"', '"', "&quot;"],
    ["\t", "\t", "&#x9;"],
    ["\n", "\n", "&#xA;"],
    ["\r", "&#xD;", "&#xD;"],
    ["\x7f", "&#x7F;", "&#x7F;"],
    ["\u2028", "&#x2028;", "&#x2028;"],
    ["😀", "😀", "😀"],
  ];
  const surroundings = [1, 20, 21, 22, 23, 24].flatMap((length) =>
    Array.from({ length }, (_, place) => ["x".repeat(place), "y".repeat(length - place - 1)]),
  );
  for (const [character, inText, inAttribute] of characters) {
    const input = surroundings.map((sides) => sides.join(character));
    const elements = surroundings.map((sides) => `<a b="${sides.join(inAttribute)}">${sides.join(inText)}</a>`);
    serializes('?* ! <a b="{.}">{.}</a>', elements.join(""), { input });
  }
});

test("the last character of a very long text is escaped", () => {
  const plain = "x".repeat(20_000_001);
  serializes("<a>{.}</a>", `<a>${plain}&lt;</a>`, { input: `${plain}<` });
});

test("what has no place in a document is refused", () => {
  for (const query of ["attribute a {}", "namespace p {'urn:p'}", "map {}", "true#0"]) {
    refuses(query, undefined, "SENR0001");
    refuses(query, { method: "text" }, "SENR0001");
  }
});

test("options override declarations", () => {
  const query = "declare option output:method 'text'; declare option output:item-separator '|'; <a>x</a>, 1";
  serializes(query, "x|1");
  writes(query, { method: "xml" }, "<a>x</a>|1");
});

test("a parameter document is read through resolve", () => {
  const resolve = () => `<serialization-parameters xmlns="http://www.w3.org/2010/xslt-xquery-serialization">
    <method value="text"/><item-separator value="-"/></serialization-parameters>`;
  const query =
    "declare option output:parameter-document 'p.xml'; declare option output:item-separator '+'; <a>1</a>, 2";
  serializes(query, "1+2", { resolve });
});

test("a wrong parameter is named", () => {
  refuses("1", { indent: "maybe" }, "SEPM0016");
  refuses("1", { indnet: true }, "SEPM0016");
  refuses("1", { encoding: "ebcdic" }, "SESU0007");
  refuses("1", { "normalization-form": "other" }, "SESU0011");
  refuses("<a/>", { standalone: true, "omit-xml-declaration": true }, "SEPM0009");
  refuses("<a/>", { "undeclare-prefixes": true }, "SEPM0010");
  refuses("<a/>, <b/>", { "doctype-system": "a.dtd" }, "SEPM0004");
});

test("indentation leaves mixed content and preserved space alone", () => {
  const query = "<a><b><c/></b><p>x<i><j/></i></p><s xml:space='preserve'><t/></s><u><v/></u></a>";
  const lines = ["<a>", "  <b>", "    <c/>", "  </b>", "  <p>x<i><j/></i></p>", '  <s xml:space="preserve"><t/></s>'];
  writes(query, { indent: true, "suppress-indentation": ["u"] }, [...lines, "  <u><v/></u>", "</a>"].join("\n"));
});

test("the declaration, the doctype and the byte order mark", () => {
  const output = {
    "omit-xml-declaration": "no",
    standalone: "yes",
    "doctype-system": "a.dtd",
    "byte-order-mark": true,
  };
  writes(
    "<a/>",
    output,
    '\ufeff<?xml version="1.0" encoding="UTF-8" standalone="yes"?><!DOCTYPE a SYSTEM "a.dtd"><a/>',
  );
});

test("CDATA sections, encodings, character maps and normalization", () => {
  const cdata = { "cdata-section-elements": "a", encoding: "US-ASCII" };
  writes("<a>x]]&gt;é<b>é</b></a>", cdata, "<a><![CDATA[x]]]]><![CDATA[>]]>&#xE9;<b>&#xE9;</b></a>");
  refuses("<é/>", { encoding: "US-ASCII" }, "SERE0008");
  writes("<a b='~'>~&lt;</a>", { "use-character-maps": { "~": "&nbsp;" } }, '<a b="&nbsp;">&nbsp;&lt;</a>');
  writes("'e&#x301;'", { "normalization-form": "NFC" }, "é");
});

test("the html method", () => {
  const html = { method: "html" };
  const meta = '<meta http-equiv="Content-Type" content="text/html; charset=UTF-8">';
  writes("<html><head/></html>", html, `<!DOCTYPE html><html><head>${meta}</head></html>`);
  writes("<p><BR/><i/><script>a &lt; b</script></p>", html, "<p><BR><i></i><script>a < b</script></p>");
  writes("<a href='é' title='&lt;' hidden='hidden'/>", html, '<a href="%C3%A9" title="<" hidden></a>');
  writes("<s:svg xmlns:s='http://www.w3.org/2000/svg'/>", html, '<svg xmlns="http://www.w3.org/2000/svg"/>');
  writes("<ul><li><b>x</b></li></ul>", { ...html, indent: true }, "<ul>\n  <li><b>x</b></li>\n</ul>");
  refuses("<?p a>b?>", html, "SERE0015");
});

test("the xhtml method", () => {
  const start = '<p xmlns="http://www.w3.org/1999/xhtml">';
  writes(`${start}<br/><i/></p>`, { method: "xhtml", "html-version": 4 }, `${start}<br /><i></i></p>`);
});

test("the json method", () => {
  const json = { method: "json" };
  writes("map {'a': [1, 2.5, true(), (), 'x/&#10;', <b/>]}", json, '{"a":[1,2.5,true,null,"x\\/\\n","<b\\/>"]}');
  writes("map {'a': [1], 'b': []}", { ...json, indent: true }, '{\n  "a": [\n    1\n  ],\n  "b": []\n}');
  refuses("1, 2", json, "SERE0023");
  refuses("0e0 div 0", json, "SERE0020");
  refuses("true#0", json, "SERE0021");
  refuses("map {1: 0, '1': 0}", json, "SERE0022");
});

test("the adaptive method", () => {
  const query = `'a"', 1e3, false(), attribute b {1}, map {1: (xs:date('2020-01-02'), [()])}, count#1`;
  const expected = '"a"""\n1.0e3\nfalse()\nb="1"\nmap{1:(xs:date("2020-01-02"),[()])}\nfn:count#1';
  writes(query, { method: "adaptive" }, expected);
});

test("depth uses no stack", () => {
  const depth = 20_000;
  const query = `fold-left(2 to ${depth}, [], function($inner, $n) { [$inner] })`;
  writes(query, { method: "json" }, "[".repeat(depth) + "]".repeat(depth));
  const xml = "<p>".repeat(depth) + "</p>".repeat(depth);
  serializes(".", xml, { xml, output: { method: "html" } });
});

test("fn:serialize takes a map or an element", () => {
  const element = (content) => `<output:serialization-parameters>${content}</output:serialization-parameters>`;
  gives("serialize((1, 2), map {'item-separator': '|', 'unknown': 0})", ["1|2"]);
  gives(`serialize(<a>x</a>, ${element("<output:method value='text'/>")})`, ["x"]);
  raises("serialize(1, map {'indent': 'yes'})", "XPTY0004");
  raises("serialize(1, <a/>)", "XPTY0004");
  raises(`serialize(1, ${element("<output:indent value='maybe'/>")})`, "SEPM0017");
  raises(`serialize(1, ${element("<output:indent value='no'/><output:indent value='no'/>")})`, "SEPM0019");
});

test("the result is within the limit on strings", () => {
  raises("(1 to 1000) ! <a/>", "XPDY0130", { entry: "serialize", limits: { stringLength: 100 } });
});

test.run();
