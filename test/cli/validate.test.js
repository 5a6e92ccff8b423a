import { test } from "uvu";
import * as assert from "uvu/assert";
import { pattern, rule, SCH, schema } from "../schematron/schemas.js";
import { scratchProject } from "../support/scratch.js";

const { xqc } = scratchProject({
  "rules/main.sch": schema(`<let name="most" value="100"/><phase id="soft"><active pattern="notes"/></phase>
    <include href="parts/prices.sch"/>
    <pattern id="notes">${rule("note", '<report test="true()" role="warning">a\n note</report>')}</pattern>`),
  "rules/parts/prices.sch": `<pattern ${SCH}>\n${rule("price", '<assert id="P" test="xs:decimal(.) &lt; $most">too dear</assert>')}</pattern>`,
  "rules/broken.sch": schema(pattern(rule("a", '\n<assert test="1 +"/>'))),
  "good.xml": "<r><price>5</price></r>",
  "noted.xml": "<r><note/></r>",
  "dear.xml": "<r>\n  <note/>\n  <price>500</price>\n</r>",
  "comma.xml": "<r><price>12,5</price></r>",
  "cut.xml": "<r>",
});
const validate = (...args) => xqc(["validate", "rules/main.sch", ...args]);
const DEAR = "dear.xml:3:3: error [P] too dear\ndear.xml:2:3: warning a note\n";

test("a finding is a line, and only an error fails", () => {
  const cases = [
    [["good.xml"], 0, ""],
    [["noted.xml"], 0, "noted.xml:1:4: warning a note\n"],
    [["good.xml", "dear.xml"], 1, DEAR],
    [["dear.xml", "--phase", "soft"], 0, "dear.xml:2:3: warning a note\n"],
    [["good.xml", "--var", "most=5"], 1, "good.xml:1:4: error [P] too dear\n"],
  ];
  for (const [args, ...expected] of cases) {
    const { status, stdout, stderr } = validate(...args);
    assert.equal([status, stdout, stderr], [...expected, ""]);
  }
});

test("a bad file does not stop the others, on one thread or several", () => {
  for (const jobs of ["1", "2"]) {
    const { status, stdout, stderr } = validate("cut.xml", "comma.xml", "lost.xml", "dear.xml", "-j", jobs);
    assert.equal([status, stdout], [1, DEAR]);
    assert.match(
      stderr,
      /cut\.xml:1:4.*FORG0001.*the assert P.*prices\.sch:2:.*while processing comma\.xml.*lost\.xml/s,
    );
  }
});

test("JSON is an object a file", () => {
  const { status, stdout } = validate("good.xml", "dear.xml", "cut.xml", "--format", "json");
  const [good, dear, cut] = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  assert.equal([status, good], [1, { file: "good.xml", valid: true, findings: [] }]);
  assert.equal([dear.valid, dear.findings[0].id, dear.findings[0].line], [false, "P", 3]);
  assert.equal([cut.valid, cut.error.code], [false, "FODC0006"]);
});

test("SVRL keeps the exit status", () => {
  const dear = validate("dear.xml", "--format", "svrl");
  assert.match(dear.stdout, /^ +<svrl:failed-assert .*id="P"/m);
  assert.equal([dear.status, validate("noted.xml", "--format", "svrl").status], [1, 0]);
});

test("a mistake in the schema or the command is reported once", () => {
  const { status, stderr } = xqc(["validate", "rules/broken.sch", "good.xml", "dear.xml", "-j", "2"]);
  assert.equal([status, stderr.match(/XPST0003/g).length], [1, 1]);
  assert.match(stderr, "rules/broken.sch:2:18");
  assert.equal([validate().status, validate("good.xml", "--format", "html").status], [2, 2]);
});

test.run();
