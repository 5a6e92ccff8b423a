import { parseXmlDocument } from "slimdom";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { prepare } from "xqc";
import { parseXml } from "xqc/runtime";
import { optionsFor, pattern, rule, schema } from "./schemas.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");
const asserts = (...tests) => tests.map((test) => `<assert test="${test}"/>`).join("");

const invoice = (lines) =>
  `<invoice>${times(lines, (id) => `<line id="${id}" currency="EUR"><amount>2</amount></line>`)}<currency>EUR</currency><total>${2 * lines}</total></invoice>`;

/** How often a validation asks a node of a DOM for its kind, which every step does. */
function stepsOf(source, xml) {
  const document = parseXmlDocument(xml);
  let steps = 0;
  const pending = [document];
  for (const node of pending) {
    const { nodeType } = node;
    const count = () => {
      steps++;
      return nodeType;
    };
    pending.push(...node.childNodes);
    Object.defineProperty(node, "nodeType", { get: count });
  }
  assert.equal(prepare(source, optionsFor()).validate(document).findings, []);
  return steps;
}

test("ten times the lines take ten times the steps", () => {
  const tests = [
    "@currency = /*/currency",
    "@currency = ../currency",
    "@currency = $currency",
    "amount &lt;= sum(//line/amount)",
    "not(../note)",
    "count(//line[@id = current()/@id]) = 1",
    "count(key('lines', @id)) = 1",
    "$all[@id = current()/@id]",
  ];
  const declarations = '<let name="currency" value="/*/currency"/><xsl:key name="lines" match="line" use="@id"/>';
  for (const binding of ['queryBinding="xslt2"', ""]) {
    for (const test of tests) {
      const source = schema(
        declarations + pattern(rule("line", `<let name="all" value="//line"/>${asserts(test)}`)),
        binding,
      );
      const ratio = stepsOf(source, invoice(2000)) / stepsOf(source, invoice(200));
      assert.ok(ratio > 5 && ratio < 12, `${binding} ${test}: ${ratio}`);
    }
  }
});

test("patterns for other names add no steps", () => {
  const stepsWith = (count) =>
    stepsOf(schema(times(count, (at) => pattern(rule(`other${at}`, asserts("@k"))))), invoice(50));
  assert.is(stepsWith(200), stepsWith(20));
});

test("a path that rules share is found once", () => {
  const sharing = (count) =>
    schema(
      times(count, (at) =>
        pattern(rule("total", asserts(`count(//line[@id != ${-1 - at}]) > 0`, "count(//amount) > 1"))),
      ),
    );
  const [one, many] = [1, 20].map((count) => stepsOf(sharing(count), invoice(200)));
  assert.ok(many < 2 * one, `${many} against ${one}`);
});

test("a schema of 20,000 asserts compiles and runs", () => {
  const checks = (first) =>
    times(first === 0 ? 10_000 : 100, (at) => `<assert id="a${first + at}" test="not(e${first + at})"/>`);
  const others = times(100, (at) => pattern(rule(`g${at}`, checks(10_000 + 100 * at))));
  const { validate } = prepare(schema(pattern(rule("r", checks(0))) + others), optionsFor());
  const { findings } = validate(parseXml("<r><e9999/><g99><e19999/></g99></r>"));
  assert.equal(
    findings.map(({ id }) => id),
    ["a9999", "a19999"],
  );
});

test.run();
