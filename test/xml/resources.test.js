import { parseXmlDocument } from "slimdom";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseXml } from "xqc/runtime";
import { gives, inEachMode, raises, serializes, thrownBy } from "../support/query.js";

const FILES = {
  "a.xml": "<a>text</a>",
  "bytes.xml": Buffer.from("\ufeff<a>é</a>", "utf16le"),
  "dom.xml": parseXmlDocument("<a>dom</a>"),
  "bad.xml": "<a>\n</b>",
  "lines.txt": Buffer.from("\ufeffone\r\ntwo\n\nthree\n"),
  "latin.txt": Buffer.from("café", "latin1"),
  "control.txt": "\u0001",
};
const files = { baseUri: "file:///data/query.xq", resolve: (uri) => FILES[uri.replace("file:///data/", "")] };

test("a query reads nothing without a resolver", () => {
  raises('doc("a.xml")', "FODC0002", { message: /"resolve"/ });
  raises('unparsed-text("a.xml")', "FOUT1170", { message: /"resolve"/ });
  raises("collection()", "FODC0002", { message: /"collection"/ });
  gives('doc-available("a.xml"), unparsed-text-available("a.xml")', [false, false]);
  gives('environment-variable("PATH"), available-environment-variables()', []);
});

test("doc takes a string, bytes or a document, once a run", () => {
  gives('("a.xml", "bytes.xml", "dom.xml") ! string(doc(.))', ["text", "é", "dom"], files);
  gives('doc("a.xml") is doc("../data/a.xml"), document-uri(doc("a.xml"))', [true, "file:///data/a.xml"], files);
  gives(
    'doc(()), doc-available("a.xml"), doc-available("bad.xml"), doc-available("no.xml")',
    [true, false, false],
    files,
  );
});

test("doc says why it failed", () => {
  raises('doc("no.xml")', "FODC0002", { ...files, message: /not found/ });
  raises('doc("bad.xml")', "FODC0002", { ...files, message: /does not match/ });
  raises('doc("%zz")', "FODC0005", files);
  raises('doc("a.xml")', "FODC0002", { resolve: async () => "<a/>", message: /promise/ });
  raises('doc("a.xml")', "XPDY0130", { resolve: () => "<a><b/></a>", limits: { depth: 1 } });
  const cause = new Error("the disk is gone");
  const resolve = () => {
    throw cause;
  };
  inEachMode('doc("a.xml")', { resolve }, (run) => assert.is(thrownBy(() => run("all")).cause, cause));
});

test("a collection is stable, and its documents are those that doc gives", () => {
  const collection = (uri) => (uri === undefined ? [parseXml("<a/>", { baseUri: "urn:a" }), 7] : undefined);
  gives("collection()[1] is collection()[1], collection()[2], uri-collection()", [true, 7, "urn:a"], { collection });
  gives("let $first := collection()[1] return $first is doc(document-uri($first))", [true], { collection });
  raises('collection("other")', "FODC0002", { collection });
});

test("unparsed-text decodes bytes and refuses what is not text", () => {
  gives('unparsed-text-lines("lines.txt")', ["one", "two", "", "three"], files);
  gives('unparsed-text("latin.txt", "iso-8859-1"), unparsed-text-available("latin.txt")', ["café", false], files);
  raises('unparsed-text("latin.txt")', "FOUT1190", files);
  raises('unparsed-text("control.txt")', "FOUT1190", files);
  raises('unparsed-text("lines.txt#part")', "FOUT1170", files);
});

test("parse-xml and parse-xml-fragment", () => {
  gives('parse-xml("<a>1</a>") ! (string(), base-uri(), document-uri())', ["1", files.baseUri], files);
  gives('(for $n in 1 to 2 return parse-xml("<a/>"))/. => count()', [2]);
  serializes('parse-xml-fragment("one<a/><![CDATA[<]]><b/>")', "one<a/>&lt;<b/>");
  gives('count(parse-xml-fragment("")/node())', [0]);
  raises('parse-xml("<a/><b/>")', "FODC0006", { message: /column 5 of the XML/ });
  raises('parse-xml-fragment("<!DOCTYPE a><a/>")', "FODC0006");
});

test("only the given environment is seen", () => {
  const environment = { HOME: "/home/ada", UNSET: undefined };
  gives('("HOME", "UNSET", "constructor") ! environment-variable(.)', ["/home/ada"], { environment });
  gives("available-environment-variables()", ["HOME"], { environment });
});

test.run();
