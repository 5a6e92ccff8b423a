import { DOMParser } from "@xmldom/xmldom";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import xpath from "xpath";
import { gives, MODES, raises } from "../support/query.js";

const XML = '<r><a n="1">3</a><a n="2">0.5</a><b n="x">text<c>-2</c></b><a n="2"> 8 </a><!--4--><d/></r>';
const SETTING = { language: "xpath-1.0", xml: XML };

test("arithmetic takes the first item, as a double", () => {
  gives("//a + 1, '2' * true(), 1 div 0, -//a", [4, 2, Infinity, -3], SETTING);
  gives("//nothing + 1, //b * 2, 5 mod 0", [Number.NaN, Number.NaN, Number.NaN], SETTING);
  gives("string(xs:date('2020-01-01') + xs:dayTimeDuration('P1D'))", ["2020-01-02"], SETTING);
});

test("an argument is the first item, as a string or a number", () => {
  gives("string(//a), concat(//a, 1), substring(12345, '2', //a), name(/r/*)", ["3", "31", "234", "a"], SETTING);
  gives("round('1.5'), floor(//nothing)", [2, Number.NaN], SETTING);
});

test("comparisons convert to a boolean, then a number, then a string", () => {
  gives("//nothing = false(), 'x' = true(), '1.0' = 1, '1.0' = '1'", [true, true, true, false], SETTING);
  gives("'10' > '9', //b > 1, //b != 1", [true, false, true], SETTING);
});

test("operands of unknown type follow the same rules at run time", () => {
  const withValue = (value) => ({ ...SETTING, declared: { v: "item()*" }, variables: { v: value } });
  gives("$v = //nothing, $v + 1", [true, 1], withValue(false));
  gives("$v = 1, $v = '1', $v < '02', $v + 1", [true, false, true, 2], withValue("1.0"));
  gives("$v = '2', $v + 1", [true, 2], withValue([1, 2]));
});

test("the differences from XPath 1.0 that the documentation lists", () => {
  raises("1 < 2 < 3", "XPST0003", SETTING);
  raises("10div 3", "XPST0003", SETTING);
  raises("-//a | //b", "XPTY0004", SETTING);
  raises("sum(//b)", "FORG0001", SETTING);
  gives("number('1e2'), number('+1'), number('INF')", [100, 1, Infinity], SETTING);
  gives("string(1 div 0), string(1000 * 1000), string(-0)", ["INF", "1.0E6", "-0"], SETTING);
  gives("true() > number('0.5')", [false], SETTING);
});

/** Valid XPath 1.0 that stays clear of those differences: no computed number becomes a string, for one. */
const { value: expressions } = fc.letrec((tie) => {
  const form = (template, ...parts) => fc.tuple(...parts).map((values) => template(...values));
  const call = (names, ...args) =>
    form((name, ...rest) => `${name}(${rest.join(", ")})`, fc.constantFrom(...names), ...args);
  const infix = (operators, left, right) =>
    form((a, operator, b) => `(${a} ${operator} ${b})`, left, fc.constantFrom(...operators), right);
  const choice = (...options) => fc.oneof({ maxDepth: 4, depthIdentifier: "expression" }, ...options);
  const [nodes, number, string, boolean, value] = ["nodes", "number", "string", "boolean", "value"].map(tie);
  const textual = choice(string, nodes, boolean, fc.constantFrom("1", "2.5"));
  const numeric = choice(number, string, nodes);
  return {
    nodes: choice(
      fc.constantFrom("//a", "//@n", "/r/*", "//c", "//nothing", "//text()", "//comment()", "/r/node()", "//c/.."),
      form(
        (source, predicate) => `(${source})[${predicate}]`,
        nodes,
        choice(boolean, fc.constantFrom("1", "2", "last()", "@n = 2", ". > 1")),
      ),
      infix(["|"], nodes, nodes),
    ),
    number: choice(
      fc.constantFrom("0", "1", "2", "0.5", "3"),
      infix(["+", "-", "*", "div", "mod"], value, value),
      form((operand) => `(-(${operand}))`, value),
      call(["number", "floor", "ceiling", "round"], value),
      call(["count"], nodes),
      call(["string-length"], textual),
    ),
    string: choice(
      fc.constantFrom("'3'", "'x'", "'0.50'", "'text'", "'2'"),
      call(["string", "normalize-space"], textual),
      call(["concat", "substring-before", "substring-after"], textual, textual),
      call(["name", "local-name"], fc.constantFrom("/r/*", "//@n", "//nothing")),
    ),
    boolean: choice(
      fc.constantFrom("true()", "false()"),
      infix(["=", "!=", "and", "or"], value, value),
      infix(["<", "<=", ">", ">="], numeric, numeric),
      call(["not", "boolean"], value),
      call(["contains", "starts-with"], textual, textual),
    ),
    value: choice(number, string, boolean, nodes),
  };
});

test("generated expressions agree with the xpath package", () => {
  const document = new DOMParser().parseFromString(XML, "text/xml");
  const agrees = (expression) => {
    const expected = [xpath.select(expression, document)].flat();
    for (const [mode, make] of Object.entries(MODES)) {
      const actual = make(expression, { language: "xpath-1.0" }).all(document);
      const isSame =
        actual.length === expected.length && actual.every((item, index) => Object.is(item, expected[index]));
      assert.ok(isSame, `${mode}: ${expression} gave ${actual}, not ${expected}`);
    }
  };
  fc.assert(fc.property(expressions, agrees), {
    seed: Number(process.env.FUZZ_SEED ?? 1),
    numRuns: Number(process.env.FUZZ_RUNS ?? 300),
    includeErrorInReport: true,
  });
});

test.run();
