import { readFileSync } from "node:fs";
import { test } from "uvu";
import { atRoot, fails, transforms } from "../support/stylesheet.js";

const shows = (select) => atRoot(`<xsl:value-of select="${select}"/>`);
const compile = (files) => ({ baseUri: "file:///s/main.xsl", resolve: (uri) => files[uri] });

test("document('') is the module itself, with no file to read", () => {
  transforms(`<my:data>own</my:data>${shows("document('')/*/my:data")}`, "own");
});

test("a document that is found at compile time is built in, with its entities, unless the run gives another", () => {
  const files = {
    "file:///s/d.xml": '<!DOCTYPE d [<!ENTITY e SYSTEM "e.txt">]><d>&e;</d>',
    "file:///s/e.txt": Buffer.from("built"),
  };
  transforms(shows("document('d.xml')"), "built", { compile: compile(files) });
  transforms(shows("document('d.xml')"), "given", { compile: compile(files), resolve: () => "<d>given</d>" });
  fails(shows("document(name(*) || '.xml')"), "FODC0002", { compile: compile({ "file:///s/doc.xml": "<d/>" }) });
});

test("a URI in a node is relative to that node, and its fragment is an ID", () => {
  const xml = '<r xml:base="file:///in/"><u>d.xml#b</u><u>d.xml#a</u><u>d.xml#a</u></r>';
  const resolve = (uri) => (uri === "file:///in/d.xml" ? '<d><e xml:id="a">1</e><e xml:id="b">2</e></d>' : undefined);
  transforms(shows("document(//u)"), "1 2", { xml, resolve });
  transforms(
    atRoot('<xsl:source-document href="file:///in/d.xml"><xsl:value-of select="count(//e)"/></xsl:source-document>'),
    "2",
    { resolve },
  );
});

test("copy-of cuts a node off, and snapshot keeps its ancestors without their other children", () => {
  const xml = '<r k="1"><a/><b n="2"><c/></b></r>';
  transforms(shows("copy-of(//b) ! (exists(..), count(c), . is current()//b)"), "false 1 false", { xml });
  transforms(atRoot('<xsl:copy-of select="snapshot(//b/@n)/root()"/>'), '<r k="1"><b n="2"/></r>', { xml });
});

test("unparsed entities are found, in a copy too", () => {
  const xml = '<!DOCTYPE r [<!NOTATION n SYSTEM "n"><!ENTITY e PUBLIC "p" "http://x/e.png" NDATA n>]><r/>';
  const select = "unparsed-entity-uri('e'), unparsed-entity-public-id('e', copy-of(/)), unparsed-entity-uri('f') = ''";
  transforms(shows(select), "http://x/e.png p true", { xml, trees: ["native"] });
  const copies = '<xsl:variable name="c" as="node()*"><xsl:copy-of select="/"/><xsl:document/></xsl:variable>';
  transforms(copies + shows("$c ! unparsed-entity-public-id('e', .)"), "p ", { xml, trees: ["native"] });
});

test("says truly what is available, for literal and computed names", () => {
  const answers = {
    "function-available": {
      key: true,
      concat: true,
      "str:split": true,
      "my:f": true,
      "my:g": false,
      "str:nothing": false,
    },
    "element-available": { "xsl:number": true, "exsl:document": true, "xsl:nothing": false, "my:e": false },
    "type-available": { "xs:integer": true, "xs:nothing": false },
  };
  for (const [ask, names] of Object.entries(answers)) {
    const calls = Object.keys(names).map((name) => `${ask}('${name}'), ${ask}('${name}' || /*)`);
    const expected = Object.values(names).flatMap((answer) => [answer, answer]);
    transforms(`<xsl:function name="my:f"/>${shows(calls.join(", "))}`, expected.join(" "));
  }
  transforms(shows("function-available('concat', 9), function-available('key', 1)"), "true false");
  fails(shows("function-available('nowhere:f')"), "XTDE1400");
});

test("the product's version is the package's", () => {
  const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  transforms(shows("system-property('xsl:product-version'), system-property('xsl:version')"), `${version} 3.0`);
});

test("decimal formats are merged", () => {
  const formats =
    '<xsl:decimal-format name="de" decimal-separator=","/><xsl:decimal-format name="de" grouping-separator="."/>';
  transforms(formats + shows("format-number(1234.5, '#.##0,00', 'de')"), "1.234,50");
  fails('<xsl:decimal-format decimal-separator=","/>', "XTSE1300");
});

test.run();
