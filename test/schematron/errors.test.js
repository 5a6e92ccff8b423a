import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "xqc";
import { parseXml } from "xqc/runtime";
import { thrownBy } from "../support/query.js";
import { inEachMode, optionsFor, pattern, refuses, rule, SCH, says, schema } from "./schemas.js";

const inRule = (content) => schema(pattern(rule("a", `\n  ${content}`)));

test("a mistake in an expression is placed in its attribute", () => {
  refuses(inRule('<assert test="1 &lt; 2 and\n   cuont(b)"/>'), "XPST0017", "cuont");
  refuses(inRule(says("$missing")), "XPST0008", "$missing");
  refuses(inRule('<assert test="p:b"/>'), "XPST0081", "p:b");
  refuses(schema(pattern(rule("a/parent::b", ""))), "XTSE0340", "parent::b");
});

test("a mistake is placed in the file that holds it, through includes and parameters", () => {
  const filesWith = (test, value) => ({
    "base.sch": `<pattern ${SCH} abstract="true" id="base">\n${rule("a", `<assert test="${test}"/>`)}</pattern>`,
    "use.sch": `<pattern ${SCH} is-a="base">\n\n<param name="p" value="${value}"/></pattern>`,
  });
  const source = schema('<include href="base.sch"/><include href="use.sch"/>');
  refuses(source, "XPST0017", "nope", { files: filesWith("$p or nope()", "1 = 1"), file: "base.sch" });
  refuses(source, "XPST0017", "nope", { files: filesWith("b or $p", "1 = nope()"), file: "use.sch" });
});

test("a mistake in the schema's structure is refused", () => {
  assert.match(refuses(inRule('<asert test="b"/>'), "SCHS0001", "asert").frame, "did you mean assert?");
  refuses(inRule("<assert/>"), "SCHS0001", "assert");
  refuses(schema("<pattern><rule/></pattern>"), "SCHS0001", "rule");
  refuses("<stylesheet/>", "SCHS0001", "stylesheet");
  refuses(schema("", 'queryBinding="stx"'), "SCHS0005", "stx");
  refuses(schema('<pattern><rule context="a" visit-each="b"/></pattern>'), "SCHS0005", "visit-each");
});

test("a reference to nothing is refused", () => {
  refuses(inRule('<extends rule="lost"/>'), "SCHS0002", "lost");
  refuses(inRule('<assert test="b" diagnostics=" lost"/>'), "SCHS0002", "lost");
  refuses(schema('<pattern is-a="lost"/>'), "SCHS0002", "lost");
  refuses(schema("", 'defaultPhase="lost"'), "SCHS0002", "lost");
  refuses(schema('<include href="lost.sch"/>'), "SCHS0004", "lost");
  refuses(
    schema(pattern('<rule abstract="true" id="own"/>') + pattern(rule("a", '<extends rule="own"/>'))),
    "SCHS0002",
    "own",
  );
  const error = thrownBy(() => compile(schema('<phase id="all"/>'), optionsFor({ phase: "lost" })));
  assert.match(error.frame, "choose from all, #ALL");
});

test("a phase that names no pattern is a warning", () => {
  const { warnings } = compile(schema('<phase id="p"><active pattern="gone"/></phase>'), optionsFor({ phase: "p" }));
  assert.equal(
    warnings.map(({ message }) => message),
    ['no pattern has the id "gone"'],
  );
});

test("a variable is declared once at a level", () => {
  const declared = '<let name="twice" value="1"/>';
  refuses(inRule(declared + declared), "SCHS0003", "twice");
  refuses(schema(declared + declared), "SCHS0003", "twice");
  refuses(schema(declared + pattern(declared)), "SCHS0003", "twice");
});

test("cycles and endless growth are refused", () => {
  const files = { "loop.sch": `<pattern ${SCH}><include href="loop.sch"/></pattern>` };
  refuses(schema('<include href="loop.sch"/>'), "SCHS0004", "loop.sch", { files, file: "loop.sch" });
  const abstract = (id, content) => `<rule abstract="true" id="${id}">${content}</rule>`;
  refuses(
    schema(pattern(rule("a", '<extends rule="me"/>'), abstract("me", '<extends rule="me"/>'))),
    "SCHS0004",
    'me"',
  );
  const doubling = Array.from({ length: 40 }, (_, at) => abstract(`r${at}`, `<extends rule="r${at + 1}"/>`.repeat(2)));
  const source = schema(pattern(rule("a", '<extends rule="r0"/>'), ...doubling, abstract("r40", "")));
  assert.is(thrownBy(() => compile(source, optionsFor())).code, "XPDY0130");
});

test("a dynamic error names the check, the rule and the node", () => {
  const source = schema(`<pattern><rule id="prices" context="price"><assert id="A" test="."/>
<assert id="B" test="@free or xs:decimal(.) gt 0"/><assert id="C" test="xs:decimal(.) lt 99"/></rule></pattern>`);
  inEachMode(source, {}, (validator, mode) => {
    for (const entry of Object.values(validator)) {
      const failure = (xml) => thrownBy(() => entry(parseXml(xml, { locations: true })));
      const error = failure("<r><price>1</price>\n<price>12,5</price></r>");
      assert.equal([error.code, error.location.file, error.location.line], ["FORG0001", "main.sch", 2], mode);
      assert.match(
        error.message,
        /12,5.*; in the assert B of the rule prices for "price", on \/Q{}r\[1]\/Q{}price\[2] \(line 2, column 1\)$/,
      );
      assert.match(failure('<price free="">12,5</price>').message, "in the assert C of", mode);
    }
  });
});

test("the input must be a node", () => {
  inEachMode(inRule(says("1")), {}, ({ validate }) => {
    assert.match(thrownBy(() => validate("<a/>")).message, "parseXml");
    assert.is(thrownBy(() => validate()).code, "XPDY0002");
  });
});

test.run();
