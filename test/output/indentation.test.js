// Line breaks are written as the events come, and taken back where text follows.
import { test } from "uvu";
import { serializes } from "../support/query.js";

const indents = (xml, expected, output = {}) =>
  serializes("/*", expected, { xml, output: { indent: true, ...output } });

test("text after elements takes back their indentation, to any depth", () => {
  indents(
    "<r><p><b><i/></b> <b/>.</p><q><b/></q></r>",
    "<r>\n  <p><b><i/></b> <b/>.</p>\n  <q>\n    <b/>\n  </q>\n</r>",
  );
  indents("<r> <p><b/>x</p>\t<q> <b/></q>y</r>", "<r> <p><b/>x</p>\t<q> <b/></q>y</r>");
  serializes("<a><b/></a>, 'x'", "<a><b/></a>x", { output: { indent: true } });
});

test("so does an inline element in HTML, and the end of an element that has no elements", () => {
  indents("<div><p/> <b/></div>", "<div><p></p> <b></b></div>", { method: "html" });
  indents("<r><a> <!--c--> </a></r>", "<r>\n  <a> <!--c--> </a>\n</r>");
});

test("white space that comes back is escaped as any text is", () => {
  indents("<r>&#13;<a/>x</r>", "<r>&#xD;<a/>x</r>");
  indents("<r> <a/>x</r>", "<r><![CDATA[ ]]><a/><![CDATA[x]]></r>", { "cdata-section-elements": "r" });
});

test("adjacent pieces of text are one text", () => {
  serializes("<a>{']]'}{'>'}</a>", "<a><![CDATA[]]]]><![CDATA[>]]></a>", { output: { "cdata-section-elements": "a" } });
  serializes("<a>{'e'}{'&#x301;'}</a>", "<a>é</a>", { output: { "normalization-form": "NFC" } });
});

test("an old content type is left out with all that it holds", () => {
  const meta = '<meta http-equiv="Content-Type" content="text/html; charset=UTF-8">';
  const xml = '<head> <meta http-equiv="content-type"><a/>x</meta> <title/></head>';
  indents(xml, `<head>\n  ${meta}\n  <title></title>\n</head>`, { method: "html" });
  indents(xml, `<head>${meta}  <title></title></head>`, { method: "html", indent: false });
});

test.run();
