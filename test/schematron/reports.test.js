import { parseXmlDocument } from "slimdom";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { prepare } from "xqc";
import { parseXml } from "xqc/runtime";
import { inEachMode, pattern, rule, SCH, says, schema } from "./schemas.js";

const ORDERS = schema(
  `<title>Orders</title><ns prefix="o" uri="urn:o"/>
  <pattern id="lines"><title>Lines</title><rule id="line" context="o:line" role="detail">
    <assert id="Q" flag="fatal" test="@qty  > 0" diagnostics="why" see="q.html">A <name/> needs a
      <emph>positive <value-of select="name(@qty)"/></emph> &amp; more</assert>
    <report role="WARN" test="@note" subject="@note"><a xmlns="urn:html" href='?"'><value-of ${SCH} select="@note"/></a></report>
  </rule></pattern>
  <diagnostics><diagnostic id="why" xml:lang="de">Menge: <value-of select="@qty"/></diagnostic></diagnostics>`,
  'queryBinding="xslt2" schemaVersion="2"',
);
const ORDER = '<order xmlns="urn:o">\n  <line qty="1"/>\n  <line qty="-2" note="&lt;"/>\n</order>';

test("a finding says what failed, and where", () => {
  inEachMode(ORDERS, {}, ({ validate }) => {
    const document = parseXml(ORDER, { locations: true });
    const { valid, findings } = validate(document);
    assert.is(valid, false);
    const [{ node, ...failed }, noted] = findings;
    assert.is(node, document.documentElement.childNodes[3]);
    assert.equal(failed, {
      kind: "assert",
      severity: "error",
      id: "Q",
      flag: "fatal",
      role: undefined,
      message: "A line needs a positive qty & more",
      test: "@qty > 0",
      path: "/Q{urn:o}order[1]/Q{urn:o}line[2]",
      line: 3,
      column: 3,
      diagnostics: [{ id: "why", message: "Menge: -2" }],
    });
    assert.equal([noted.kind, noted.severity, noted.line, noted.column], ["report", "warning", 3, 18]);
    assert.is(prepare(noted.path).first(document), noted.node);
    assert.not.ok("line" in validate(parseXml(ORDER)).findings[0]);
  });
});

test("on a DOM, a finding has the DOM's node", () => {
  inEachMode(ORDERS, {}, ({ validate }) => {
    const document = parseXmlDocument(ORDER);
    const [first, second] = document.documentElement.children;
    assert.is(validate(document).findings[0].node, second);
    assert.equal(validate(first), { valid: true, findings: [] });
  });
});

test("the report as SVRL", () => {
  const expected = `<svrl:schematron-output xmlns:svrl="http://purl.oclc.org/dsdl/svrl" title="Orders" schemaVersion="2">
  <svrl:ns-prefix-in-attribute-values prefix="o" uri="urn:o"/>
  <svrl:active-pattern id="lines" name="Lines"/>
  <svrl:fired-rule context="o:line" id="line" role="detail"/>
  <svrl:fired-rule context="o:line" id="line" role="detail"/>
  <svrl:failed-assert test="@qty &gt; 0" id="Q" flag="fatal" see="q.html" location="/Q{urn:o}order[1]/Q{urn:o}line[2]">
    <svrl:diagnostic-reference diagnostic="why"><svrl:text xml:lang="de">Menge: -2</svrl:text></svrl:diagnostic-reference>
    <svrl:text>A line needs a
      <svrl:emph>positive qty</svrl:emph> &amp; more</svrl:text>
  </svrl:failed-assert>
  <svrl:successful-report test="@note" role="WARN" location="/Q{urn:o}order[1]/Q{urn:o}line[2]/@note">
    <svrl:text><a xmlns="urn:html" href="?&quot;">&lt;</a></svrl:text>
  </svrl:successful-report>
</svrl:schematron-output>`;
  inEachMode(ORDERS, {}, ({ serialize }) => assert.is(serialize(parseXml(ORDER)), expected));
});

test("severity comes from the check's attributes, and else from its rule's", () => {
  const cases = [
    ["", "", "error"],
    ['flag="warning"', "", "warning"],
    ['role="Information"', "", "info"],
    ['severity="info" flag="fatal"', "", "info"],
    ['flag="BR" role="warn"', "", "warning"],
    ['role="price"', 'role="warning"', "warning"],
    ['role="error"', 'role="warning"', "error"],
  ];
  for (const [own, inherited, severity] of cases) {
    const source = schema(`<pattern><rule context="a" ${inherited}><assert test="b" ${own}/></rule></pattern>`);
    inEachMode(source, {}, (validator) => {
      const { valid, findings } = validator.validate(parseXml("<a/>"));
      const isValid = severity !== "error";
      assert.equal([findings[0].severity, valid, validator.test(parseXml("<a/>"))], [severity, isValid, isValid], own);
    });
  }
});

test("test() stops at the first error", () => {
  const source = schema(pattern(rule("n", `<assert test="trace(string(.)) != '2'"/><assert test="trace('next')"/>`)));
  inEachMode(source, {}, (validator, mode) => {
    const seen = [];
    assert.is(
      validator.test(parseXml("<r><n>1</n><n>2</n><n>3</n></r>"), { trace: ([value]) => seen.push(value) }),
      false,
    );
    assert.equal(seen, ["1", "next", "2"], mode);
  });
});

test("a node without a place of its own takes the nearest", () => {
  inEachMode(schema(pattern(rule("/ | comment()", says("1")))), {}, ({ validate }) => {
    const { findings } = validate(parseXml("\n<a><b><!--c--></b></a>", { locations: true }));
    assert.equal(
      findings.map(({ line }) => line),
      [1, 2],
    );
  });
});

test.run();
