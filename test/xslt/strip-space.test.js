import { parseXmlDocument, serializeToWellFormedString } from "slimdom";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { prepare } from "xqc";
import { parseXml } from "xqc/runtime";
import { atRoot, fails, stylesheet, transforms } from "../support/stylesheet.js";

const ALL = '<xsl:strip-space elements="*"/>';
const COPY = atRoot('<xsl:copy-of select="."/>');
const shows = (select) => atRoot(`<xsl:value-of select="${select}"/>`);

test("the most specific name test wins", () => {
  const xml = '<r> <p> </p><m:p xmlns:m="urn:my"> </m:p><m:q xmlns:m="urn:my"> </m:q> x </r>';
  const rules = `<xsl:strip-space elements="my:q"/><xsl:preserve-space elements="my:*"/>${ALL}`;
  transforms(rules + COPY, '<r><p/><m:p xmlns:m="urn:my"> </m:p><m:q xmlns:m="urn:my"/> x </r>', { xml });
  fails(`${ALL}<xsl:preserve-space elements="*"/>`, "XTSE0270");
});

test("the nearest xml:space has the last word", () => {
  const xml = '<r> <a xml:space="preserve"> <b> </b><c xml:space="default"> </c></a></r>';
  transforms(ALL + COPY, '<r><a xml:space="preserve"> <b> </b><c xml:space="default"/></a></r>', { xml });
});

test("no axis and no string value sees stripped text", () => {
  const xml = "<r> <a> <b>x</b> </a> <!--c--> <a>y</a> </r>";
  const select = "count(//node()), string(r), name(r/a[2]/preceding-sibling::node()[2]), count(//b/following::node())";
  transforms(ALL + shows(select), "7 xy a 3", { xml });
});

test("applies to documents that are read, which keep their identity, and not to parameters", () => {
  const resolve = () => "<d> <e/> </d>";
  const select =
    "count(doc('d')/d/node()), doc('d') is document('d'), count(collection()/d/node()), count($p/d/node())";
  const setting = { resolve, collection: () => [parseXml(resolve())], variables: { p: parseXml(resolve()) } };
  transforms(`${ALL}<xsl:param name="p"/>${shows(select)}`, "1 true 1 3", setting);
});

test("keeps IDs and prefixes", () => {
  const xml = '<!DOCTYPE r [<!ATTLIST e i ID #IMPLIED>]><r xmlns:p="u" xmlns:q="u"> <p:x/> <q:x/> <e i="k"/> </r>';
  transforms(ALL + shows("r/* ! name(), name(id('k'))"), "p:x q:x e e", { xml, trees: ["native"] });
});

test("leaves the caller's tree as it was, and may start below its root", () => {
  const xml = "<r> <a> <b/> </a> </r>";
  const declarations = `${ALL}<xsl:template match="a"><xsl:value-of select="count(node()), count(../node())"/></xsl:template>`;
  const compiled = prepare(stylesheet(declarations), { language: "xslt" });
  const [tree, dom] = [parseXml(xml), parseXmlDocument(xml)];
  for (const document of [tree, dom])
    assert.is(compiled.first(document.documentElement.childNodes[1]).textContent, "1 1");
  assert.is(String(tree), xml);
  assert.is(serializeToWellFormedString(dom), xml);
});

test.run();
