import { test } from "uvu";
import * as assert from "uvu/assert";
import { prepare } from "xqc";
import { thrownBy } from "../support/query.js";
import { edits } from "./checks.js";

const bytesOf = (text, encoding) => new Uint8Array(Buffer.from(text, encoding));
const codeOf = (xml, query) => thrownBy(() => prepare(query).edit(xml), query).code;

test("everything but the changed value stays", () => {
  const document = (value) =>
    `\uFEFF<?xml version='1.0' ?>\r\n<!DOCTYPE r [<!ENTITY e "]]"><!-- > ' -->]>\r\n<!--<v>-->` +
    `<r  b = '>' a="&#65;" ><c /><d></d >&e;&#xA0;<![CDATA[<v>]]><?p <v>?><v>${value}</v></r >\r\n`;
  edits(document("1"), "replace value of node //v with 'a&#10;&lt;'", document("a\r\n&lt;"));
});

test("UTF-8 keeps its place through characters of every length, near either end and in a long file", () => {
  const query = prepare("//v ! (replace value of node . with 'é😀')");
  const [mixed, long] = ["abcdé€😀".repeat(9), "é ".repeat(600_000)];
  for (const [before, between, after] of [
    ["", mixed, mixed],
    [mixed, mixed, "€😀"],
    [long, "", "ü"],
  ]) {
    const document = (value) => bytesOf(`<r>${before}<v>${value}</v>${between}<v>${value}</v>${after}</r>`);
    assert.is(Buffer.compare(query.edit(document("x")), document("é😀")), 0);
  }
});

test("a value that is given again keeps its spelling", () => {
  const xml = "<r a='&#49;'>&#x31;</r>";
  edits(xml, "(/r, /r/@a) ! (replace value of node . with 1, rename node . as name())", xml);
});

test("a changed attribute keeps its quotes and its place", () => {
  const tag = "<r a = '1'\n   b='2' />";
  edits(tag, `replace value of node //@a with '"&apos;'`, `<r a = '"&apos;'\n   b='2' />`);
  edits(tag, "rename node //@a as 'c'", "<r c = '1'\n   b='2' />");
  edits(tag, "replace node //@b with (attribute c { 3 }, attribute d { 4 })", "<r a = '1'\n   c='3'\n   d='4' />");
  edits(tag, "delete node //@b", "<r a = '1' />");
  edits(tag, "insert node attribute c { 3 } into /r", `<r a = '1'\n   b='2'\n   c="3" />`);
  edits("<r/>", "insert node attribute { QName('u', 'p:c') } { 3 } into /r", '<r xmlns:p="u" p:c="3"/>');
});

test("tags, sections, comments and instructions keep their form", () => {
  edits("<r><a /><b >x</b ></r>", "//(a, b) ! (rename node . as 'c')", "<r><c /><c >x</c ></r>");
  edits("<r><a /><b>x</b></r>", "replace value of node //a with 1, delete node //text()", "<r><a>1</a><b></b></r>");
  edits("<r><![CDATA[a]]></r>", "replace value of node /r with '<'", "<r><![CDATA[<]]></r>");
  edits("<r><![CDATA[a]]></r>", "replace value of node /r with ']]>'", "<r>]]&gt;</r>");
  edits("<r><!--a--><?p  a?></r>", "/r/node() ! (replace value of node . with 'b')", "<r><!--b--><?p  b?></r>");
});

test("text that comes together keeps its meaning", () => {
  edits("<r>]]<a/>>]<a/>]>x\r<a/>\n</r>", "delete nodes //a", "<r>]]&gt;]]&gt;x\r\n\n</r>");
});

test("a change inside an entity writes out that reference alone", () => {
  const document = (content) => `<!DOCTYPE r [<!ENTITY b "<b/>"><!ENTITY a "<a>1</a>&b;">]><r>${content}</r>`;
  edits(document("&a;&a;"), "replace value of node //a[2] with 2", document("&a;<a>2</a>&b;"));
  edits(document("&a;&a;"), "insert node <c/> after //b[1]", document("&a;<c/>&a;"));
  edits(document("&a;&b;"), "delete node //b[2]", document("&a;"));
});

test("an attribute that the DTD supplies is written out when it must be", () => {
  const document = (root) => `<!DOCTYPE r [<!ATTLIST r a CDATA "1">]>${root}`;
  edits(document("<r/>"), "replace value of node //@a with 2", document('<r a="2"/>'));
  edits(document("<r/>"), "rename node /r as 's'", document('<s a="1"/>'));
  const typed = (root) => `<!DOCTYPE r [<!ATTLIST r a NMTOKENS #IMPLIED>]>${root}`;
  edits(typed("<r a=' x  y '/>"), "rename node /r as 's'", typed("<s a='x y'/>"));
});

test("new text is in the file's encoding, with references for what that lacks", () => {
  const query = "insert nodes (attribute a { 'é€' }, 'é€語😀') into /r";
  const declared = (encoding, root) => `<?xml version="1.0" encoding="${encoding}"?>${root}`;
  const check = (encoding, before, after) =>
    edits(bytesOf(declared(encoding, before), "latin1"), query, bytesOf(declared(encoding, after), "latin1"));
  check("ISO-8859-1", "<r>ü</r>", '<r a="é&#x20AC;">üé&#x20AC;&#x8A9E;&#x1F600;</r>');
  check("windows-1252", "<r>\x80</r>", '<r a="é\x80">\x80é\x80&#x8A9E;&#x1F600;</r>');
  check("US-ASCII", "<r/>", '<r a="&#xE9;&#x20AC;">&#xE9;&#x20AC;&#x8A9E;&#x1F600;</r>');
  // 0x8790 is the second of two codes for one character.
  check("Shift_JIS", "<r>\x87\x90</r>", '<r a="&#xE9;&#x20AC;">\x87\x90&#xE9;&#x20AC;\x8c\xea&#x1F600;</r>');
  edits(bytesOf("\uFEFF<r>ü</r>", "utf16le"), query, bytesOf('\uFEFF<r a="é€">üé€語😀</r>', "utf16le"));
  edits(bytesOf("\uFEFF<r>ü</r>"), query, bytesOf('\uFEFF<r a="é€">üé€語😀</r>'));
  assert.is(codeOf(bytesOf(declared("US-ASCII", "<r/>")), "rename node /r as 'é'"), "SERE0008");
});

test("what would not be an XML file is refused", () => {
  for (const query of ["delete node /r", "insert node <s/> after /r", "insert node 'x' into /"]) {
    assert.is(codeOf("<r/>", query.replace(/\/$/, "(/)")), "XUDY0021");
  }
  assert.is(codeOf("<!--c--><!DOCTYPE r><r/>", "delete node /r, insert node <s/> before /comment()"), "XUDY0021");
  assert.is(codeOf("<r>", "delete node //a"), "FODC0006");
  assert.is(codeOf(Uint8Array.of(60, 114, 62, 255), "delete node //a"), "FODC0006");
  assert.is(codeOf({}, "delete node //a"), "XPTY0004");
});

const LIST = "<r>\n\t<a/>\n\n\t<b/> <!--b-->\n\t<c/>\n</r>\n";

test("an inserted element gets a line of its own", () => {
  edits(LIST, "insert node <n/> as first into /r", LIST.replace("<a/>", "<n/>\n\t<a/>"));
  edits(LIST, "insert nodes (<n/>, <m/>) into /r", LIST.replace("<c/>", "<c/>\n\t<n/>\n\t<m/>"));
  edits(LIST, "insert node <n/> after //a", LIST.replace("<a/>", "<a/>\n\t<n/>"));
  edits(LIST, "insert node <n/> before //b", LIST.replace("<b/>", "<n/>\n\t<b/>"));
  edits(LIST, "insert node <n/> after //b", LIST.replace("<b/> ", "<b/>\n\t<n/>\n\t"));
  edits(LIST, "replace node //a with (<n/>, <m/>)", LIST.replace("<a/>", "<n/>\n\t<m/>"));
  edits(LIST, "insert node <!--n--> before /r", `<!--n-->\n${LIST}`);
  edits("<r>\r\n  <a/>\r\n</r>", "insert node <n/> into /r", "<r>\r\n  <a/>\r\n  <n/>\r\n</r>");
});

test("a first child goes one step deeper than its parent", () => {
  const filled = "<r>\n\t<a>\n\t\t<n/>\n\t</a>\n</r>";
  for (const a of ["<a/>", "<a></a>", "<a>\n\t</a>"]) edits(`<r>\n\t${a}\n</r>`, "insert node <n/> into //a", filled);
});

test("a deleted element takes its line with it", () => {
  edits(LIST, "delete node //c", LIST.replace("\t<c/>\n", ""));
  edits(LIST, "delete node //b", LIST.replace("<b/> ", ""));
  edits(LIST, "delete nodes /r/(* | comment())", "<r>\n\n</r>\n");
  edits(LIST, "delete node //c, insert node <n/> into /r", LIST.replace("<c/>", "<n/>"));
});

test("mixed content, preserved space and documents on one line get no layout", () => {
  const query = "delete node //a, insert node <n/> after //b";
  edits("<r>x\n  <a/>\n  <b/>\n</r>", query, "<r>x\n  \n  <b/><n/>\n</r>");
  edits(
    '<r xml:space="preserve"><s>\n<a/>\n<b/>\n</s></r>',
    query,
    '<r xml:space="preserve"><s>\n\n<b/><n/>\n</s></r>',
  );
  edits("<r><a/> <b/></r>", query, "<r> <b/><n/></r>");
  edits("<r>\n  <a/>\n  <b/>\n</r>", query, "<r>\n  \n  <b/><n/>\n</r>", { layout: false });
});

test.run();
