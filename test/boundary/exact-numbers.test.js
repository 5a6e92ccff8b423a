import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile, prepare } from "xqc";
import { gives, MODES, raises, serializes } from "../support/query.js";
import { scratchProject } from "../support/scratch.js";

const EXACT = { numbers: "exact" };
const STRINGS = { decimals: "string" };

test("exact numbers come in as they are written, by every way in", () => {
  gives("round(?price, 2)", [1.01], { ...EXACT, input: { price: 1.005 } });
  gives("round(?price, 2)", [1], { input: { price: 1.005 } });
  serializes("<n>{?n}</n>", "<n>1000000</n>", { ...EXACT, input: { n: 1e6 } });
  gives("?* ! string()", ["0.1", "100000000000000000000000", "0", "NaN"], {
    ...EXACT,
    input: [0.1, 1e23, -0, Number.NaN],
  });
  gives("string(sum(?*?n)), ?*[?n > 0.1]?n", ["0.3", 0.2], { ...EXACT, input: [{ n: 0.1 }, { n: 0.2 }] });
  gives("count(?*[?n < 0.100000000000000000001])", [1], { ...EXACT, input: [{ n: 0.1 }] });
  gives(". instance of xs:decimal", [true], { ...EXACT, input: 0.5 });
  gives("$v * 3", [0.3], { ...EXACT, declared: { v: "item()" }, variables: { v: 0.1 } });
  gives("$v instance of xs:double", [true], { ...EXACT, declared: { v: "xs:double" }, variables: { v: 0.1 } });
  gives("declare function local:f() external; local:f() * 3", [0.3], { ...EXACT, functions: { f: () => 0.1 } });
  gives("?(1.5)", ["x"], { ...EXACT, input: new Map([[1.5, "x"]]) });
});

test("JSON text keeps every digit", () => {
  const text = "[9007199254740993, 0.12345678901234567890, 1.50e2, 25E-1, 1e999999999]";
  const expected = ["9007199254740993", "0.1234567890123456789", "150", "2.5", "INF"];
  gives(`parse-json("${text}")?* ! string()`, expected, EXACT);
  gives('json-doc("a.json")?* ! string()', expected, { ...EXACT, resolve: () => text });
  gives('parse-json("1") instance of xs:double', [true]);
});

test("decimals go out as strings, by every way out", async () => {
  gives("1.50, 3.0, 3, 1e0, [0.1], map { 'p': 0.10 }", ["1.5", "3", 3, 1, ["0.1"], { p: "0.1" }], STRINGS);
  gives("12345678901234567890.12 + 1", ["12345678901234567891.12"], STRINGS);
  const functions = { f: (value) => typeof value };
  gives("declare function local:f($d as xs:decimal) external; local:f(1.5)", ["string"], { ...STRINGS, functions });
  assert.is(prepare("function ($n as xs:decimal) as xs:decimal { $n * 2 }", STRINGS).first()("0.35"), "0.7");
  for (const make of Object.values(MODES)) {
    const values = [];
    for await (const value of make("sum(//p ! xs:decimal(.))", STRINGS).stream("<r><p>0.1</p><p>0.2</p></r>"))
      values.push(value);
    assert.equal(values, ["0.3"]);
  }
});

test("a library module follows both options", async () => {
  const source = 'module namespace m = "urn:m"; declare function m:triple($order) { $order?price * 3 };';
  const project = scratchProject({ "m.js": compile(source, { ...EXACT, ...STRINGS }).code });
  assert.equal((await project.import("m.js")).triple({ price: 0.1 }), ["0.3"]);
});

test("the json method writes a double as JSON's other writers do", () => {
  const output = { method: "json" };
  serializes("[2500000e0, 1e-7, 1e21, xs:float(1234567.5), -0e0]", "[2500000,1e-7,1e+21,1234567.5,-0]", { output });
});

test("a wrong mode is refused", () => {
  raises("1", "XPTY0004", { numbers: "precise", message: /double, exact/ });
  raises("1", "XPTY0004", { decimals: true, message: /number, string/ });
});

test.run();
