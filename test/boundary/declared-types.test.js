import { test } from "uvu";
import * as assert from "uvu/assert";
import { prepare } from "xqc";
import { parseXml, XQueryError } from "xqc/runtime";
import { gives, inEachMode, raises, thrownBy } from "../support/query.js";

const declaring = (type, body = "$v") => `declare variable $v as ${type} external; ${body}`;
const exact = (query) => prepare(query).items()[0];
const becomes = (v, type, text, actual = type) =>
  gives(declaring(type, `string-join($v, " "), $v instance of ${actual}`), [text, true], { variables: { v } });

test("each family of atomic types takes its own values, exact items, untyped text and nodes", () => {
  const node = parseXml("<a> 7 </a>");
  for (const type of ["double", "float", "numeric", "decimal", "integer", "int", "positiveInteger"]) {
    for (const v of [7, 7n, node, exact("xs:untypedAtomic(7)"), exact("[7]"), [[7]]]) becomes(v, `xs:${type}`, "7");
  }
  becomes(node, "xs:string", " 7 ");
  becomes(node, "xs:token", "7");
  becomes(exact("xs:anyURI('u')"), "xs:string", "u");
  becomes(exact("xs:NCName('n')"), "xs:token", "n", "xs:NCName");
  becomes(exact("xs:byte(1)"), "xs:int", "1", "xs:byte");
  becomes(exact("1.5"), "xs:double", "1.5");
  becomes(exact("xs:untypedAtomic('1')"), "xs:boolean", "true");
  becomes(exact("xs:untypedAtomic('2024-02-29')"), "xs:date", "2024-02-29");
  becomes(2 ** 60, "xs:integer", "1152921504606846976");
  becomes(-0, "xs:double", "-0");
  becomes(new Uint8Array([255]), "xs:hexBinary", "FF");
  becomes(new Date(0), "xs:dateTimeStamp", "1970-01-01T00:00:00Z");
  becomes([1, null, 2], "xs:integer+", "1 2");
});

test("what does not fit is described", () => {
  const refuses = (v, type, message, code = "XPTY0004") => raises(declaring(type), code, { variables: { v }, message });
  refuses("5", "xs:double", /\$v must be xs:double, but is the string "5"/);
  refuses(5, "xs:string", /the number 5/);
  refuses(new Date(0), "xs:string", /a JavaScript Date/);
  refuses({}, "xs:boolean", /a JavaScript Object/);
  refuses(exact("1e0"), "xs:float", /an xs:double/);
  refuses([1, 2], "xs:integer?", /several items/);
  refuses(null, "xs:integer", /an empty sequence/);
  refuses(300, "xs:byte", /300/, "FORG0001");
  refuses("<a/>", "document-node()", /parseXml/);
  refuses(parseXml("<a/>"), "element(a)", /element\(a\)/);
});

test("members are converted by the declared type", () => {
  const has = (v, type, body, expected) => gives(declaring(type, body), expected, { variables: { v } });
  has({ a: 1.1, b: "2.2" }, "map(xs:string, xs:decimal)", "string(sum($v?*))", ["3.3"]);
  has({ 1: ["x", "y"], 2: null }, "map(xs:integer, xs:string*)", "count($v?1), count($v?2)", [2, 0]);
  has(new Map([[1, 2]]), "map(xs:integer, xs:integer)", "$v?1 idiv 2", [1]);
  has({ a: 1.5 }, "map(xs:string, xs:decimal)", "map:put($v, 'b', $v?a + 1)", [{ a: 1.5, b: 2.5 }]);
  has([1, 2], "array(xs:integer)", "$v?1 to $v?2", [1, 2]);
  has([{ n: [1.5] }], "map(xs:string, array(xs:decimal))*", "$v?n?1 instance of xs:decimal", [true]);
  has({ n: 1 }, "map(xs:string, xs:numeric)", "$v?n instance of xs:double", [true]);
  const variables = { v: { a: [1, 1.5] } };
  raises(declaring("map(xs:string, array(xs:integer))"), "XPTY0004", {
    variables,
    message: /member 2 of the member "a"/,
  });
  raises(declaring("map(xs:integer, item())"), "XQDY0137", { variables: { v: { 1: "a", "01": "b" } } });
  const host = "declare function local:f() as map(xs:string, xs:integer) external; local:f()?n mod 2";
  gives(host, [1], { functions: { f: () => ({ n: 3 }) } });
});

test("the error for a missing variable or function names those that were given", () => {
  raises("declare variable $limit external; $limit", "XPDY0002", {
    variables: { limt: 1 },
    message: /\$limit.*"limt"/,
  });
  raises("declare function local:rate() external; local:rate()", "XPST0017", {
    functions: { rates: () => 1 },
    message: /"rates"/,
  });
});

test("an error's value holds JavaScript values, and a catch clause gets the items", () => {
  const raising = (value) => `error(xs:QName("local:e"), "m", ${value})`;
  const valueIs = (query, expected, setting = {}) =>
    inEachMode(query, setting, (run) => assert.equal(thrownBy(() => run("all")).value, expected));
  valueIs(raising('("a", 1.5, 2e0, map { "k": [1] })'), ["a", 1.5, 2, { k: [1] }]);
  valueIs(raising("1 to 3"), [1, 2, 3]);
  valueIs(raising("1.50"), ["1.5"], { decimals: "string" });
  valueIs("error()", []);
  inEachMode(raising("<a/>"), {}, (run) => assert.is(thrownBy(() => run("all")).value[0].nodeName, "a"));
  const input = {};
  input.self = input;
  raises(raising("."), "e", { input });
  const catching =
    "declare function local:f() external; try { local:f() } catch * { $err:value ! (. instance of xs:decimal) }";
  gives(catching, [true], { functions: { f: () => prepare(raising("1.5")).all() } });
  const f = () => {
    throw new XQueryError("mine", "m", { value: [1, 1.5] });
  };
  gives(catching, [true, false], { functions: { f } });
});

test.run();
