import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { prepare } from "xqc";
import { parseXml } from "xqc/runtime";
import { atRoot, eachTransform, fails, stylesheet, transforms } from "../support/stylesheet.js";

const formats = (attributes, expected, setting) => transforms(atRoot(`<xsl:number ${attributes}/>`), expected, setting);
const forEach = (select, body) => atRoot(`<xsl:for-each select="${select}">${body};</xsl:for-each>`);

test("formats each level by its token", () => {
  formats('value="3, 27, 4, 5" format="(I-a/01)"', "(III-aa/04/05)");
  formats('value="1, 2" format="*"', "*1.2*");
  formats('value="1234567" grouping-separator=" " grouping-size="3"', "1 234 567");
  formats('value="1234567" grouping-size="3"', "1234567");
  formats('value="22" format="Ww" ordinal="yes"', "Twenty Second");
  formats('value="0, 21, 51" format="①"', "⓪.㉑.51");
  formats('value="1, 1, 1" start-at="0 -2"', "0.-2.-2");
  formats('value="100000000000000000001"', "100000000000000000001");
});

test("a value that is no place is an error, but in XSLT 1.0", () => {
  fails(atRoot('<xsl:number value="-1"/>'), "XTDE0980");
  formats(`value="'x'"`, "NaN", { version: "1.0" });
  formats('value="2.5" format="i"', "iii", { version: "1.0" });
  fails(atRoot('<xsl:number value="1" level="any"/>'), "XTSE0975");
  fails(atRoot('<xsl:number lang="{name(*)}!"/>'), "XTDE0030");
});

test("a pattern may use local variables", () => {
  const body = '<xsl:variable name="t" select="@t"/><xsl:number count="a[@t = $t]"/>';
  transforms(forEach("//a", body), "1;1;2;2;3;", { xml: '<r><a t="x"/><a t="y"/><a t="x"/><a t="y"/><a t="x"/></r>' });
});

test("tests each node a fixed number of times, in any order", () => {
  const count = 200;
  const xml = `<r>${"<a/>".repeat(count)}</r>`;
  for (const level of ["single", "any"]) {
    for (const select of ["//a", "reverse(//a)"]) {
      eachTransform(
        forEach(select, `<xsl:number level="${level}" count="a[trace(true())]"/>`),
        { xml },
        (run, label) => {
          let tests = 0;
          run("serialize", { trace: () => tests++ });
          assert.ok(tests >= count && tests <= 2 * count, `${tests} tests; ${label}`);
        },
      );
    }
  }
});

/** The definitions in XSLT 3.0 §12.3, for a `count` and a `from` that are given as predicates. */
const DEFINITIONS = {
  multiple: (count, from) => `let $f := ancestor-or-self::node()[${from} or not(..)][1]
    return ancestor-or-self::node()[${count}][ancestor-or-self::node()[. is $f]] ! (1 + count(preceding-sibling::node()[${count}]))`,
  single: (count, from) => `(${DEFINITIONS.multiple(count, from)})[last()]`,
  any: (
    count,
    from,
  ) => `let $all := preceding::node() | ancestor-or-self::node(), $f := $all[${from} or not(..)][last()]
    return count($all[${count}][. is $f or . >> $f])[. gt 0]`,
};

const PATTERNS = [
  ['count="a | b"', "self::a or self::b", "false()"],
  ['count="a[@k]" from="b"', "self::a[@k]", "self::b"],
  ['count="* | @k" from="c/a"', "self::* or . instance of attribute()", "self::a[parent::c]"],
  ['from="c"', "deep-equal(node-name(), node-name(current())) and (self::text() or exists(node-name()))", "self::c"],
];

const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(fc.constantFrom("a", "b", "c"), fc.constantFrom("", ' k=""'), tie("content"))
    .map(([name, attribute, content]) => `<${name}${attribute}>${content.join("")}</${name}>`),
  content: fc.oneof(
    { maxDepth: 3 },
    fc.array(fc.constantFrom("t", "<a/>", "<b/>"), { maxLength: 30, size: "medium" }),
    fc.array(tie("element"), { maxLength: 4 }),
  ),
}));

test("agrees with the definition of each level, on generated documents", () => {
  const compiled = (select, body) => prepare(stylesheet(forEach(select, body)), { language: "xslt" });
  for (const [level, define] of Object.entries(DEFINITIONS)) {
    for (const [attributes, count, from] of PATTERNS) {
      const select = "(//node() | //@*), reverse(//*)";
      const actual = compiled(select, `<xsl:number level="${level}" ${attributes}/>`);
      const definition = define(count, from).replaceAll(">", "&gt;");
      const expected = compiled(select, `<xsl:value-of select="${definition}" separator="."/>`);
      const agrees = (xml) =>
        assert.is(actual.serialize(parseXml(xml)), expected.serialize(parseXml(xml)), `${level} ${attributes}`);
      fc.assert(fc.property(element, agrees), { numRuns: 25, seed: 1 });
    }
  }
});

test.run();
