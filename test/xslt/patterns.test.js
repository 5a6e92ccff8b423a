import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { interpret } from "xqc";
import { parseXml } from "xqc/runtime";
import { documents, patterns, settingsFor } from "../projection/arbitraries.js";
import { MODES } from "../support/query.js";
import { atRoot, fails, stylesheet, transforms } from "../support/stylesheet.js";

const escaped = (pattern) => pattern.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
const rule = (pattern, text, more = "") =>
  `<xsl:template match="${escaped(pattern)}" mode="m" ${more}>${text}</xsl:template>`;
const applying = (select) => atRoot(`<xsl:apply-templates select="${select}" mode="m"/>`);
const OTHERWISE = rule(".", "-", 'priority="-9"');

/** XSLT's grammar is narrower than that of `language: "pattern"`, for which these are generated. */
function isXsltPattern(pattern) {
  try {
    return (
      interpret(stylesheet(rule(pattern, "")), { language: "xslt", optimize: false }) &&
      !/^\.|document-node/.test(pattern)
    );
  } catch (error) {
    if (error.code === "XTSE0340") return false;
    throw error;
  }
}

test("a mode takes the first of its rules whose pattern selects the node", () => {
  const everyNode = "/descendant-or-self::node()/(., @*)";
  const rules = fc.array(patterns.filter(isXsltPattern), { minLength: 2, maxLength: 5 });
  const property = fc.property(rules, documents, (written, xml) => {
    const tests = written.map((pattern, index) => `if (. intersect root(.)//(${pattern})) then ${index} else`);
    const document = parseXml(xml);
    const expected = interpret(`string-join(${everyNode} ! (${tests.join(" ")} "-"))`, { optimize: false }).first(
      document,
    );
    const declarations = written.map((pattern, index) => rule(pattern, index, `priority="${9 - index}"`));
    const source = stylesheet(`<xsl:output method="text"/>${applying(everyNode)}${declarations.join("")}${OTHERWISE}`);
    for (const [mode, make] of Object.entries(MODES)) {
      assert.is(make(source, { language: "xslt" }).serialize(document), expected, mode);
    }
  });
  fc.assert(property, settingsFor(0.025));
});

test("a first step matches a node without a parent, and a predicate pattern any item", () => {
  const items =
    '<xsl:variable name="items" as="item()*"><a><b/></a><xsl:attribute name="k"/><xsl:sequence select="1, 2, /"/></xsl:variable>';
  const matched = (pattern, expected) =>
    transforms(items + applying("$items, $items[1]/b") + rule(pattern, "+") + OTHERWISE, expected, {
      trees: ["native"],
    });
  matched("a[1][last()] | @k", "++----");
  matched("node()", "+----+");
  matched("(a/b)[1] | document-node()", "----++");
  matched("*/a | //b", "------");
  matched(".[. = 2]", "---+--");
  matched("$items", "++--+-");
});

test("the default priorities order the rules", () => {
  const lowestFirst = [".", "*", "*:a", "a", "element(a, xs:anyType)", "doc/a", ".[self::a]"];
  for (let count = 2; count <= lowestFirst.length; count++) {
    const rules = lowestFirst.slice(0, count).map((pattern, index) => rule(pattern, index));
    transforms(applying("//a") + rules.reverse().join(""), String(count - 1), {
      xml: "<doc><a/></doc>",
      trees: ["native"],
    });
  }
});

test("what is outside XSLT's grammar for patterns is refused", () => {
  for (const pattern of ["a/.", "a/..", "a/$v", "a | .", "key('k', @x)", "count(a)", "a[", "a, b"]) {
    fails(rule(pattern, ""), "XTSE0340", { trees: ["native"] });
  }
});

test.run();
