import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseXml } from "xqc/runtime";
import { gives, inEachMode, raises, thrownBy } from "../support/query.js";

const declaring = (type, body) => `declare variable $v as ${type} external; ${body}`;
const arrivesAs = (v, type, actual) => gives(declaring(type, `$v instance of ${actual}`), [true], { variables: { v } });

test("scalars", () => {
  arrivesAs("<a/>", "item()", "xs:string");
  arrivesAs(true, "item()", "xs:boolean");
  arrivesAs(5n, "item()", "xs:integer");
  arrivesAs(new Date(0), "item()", "xs:dateTime");
  arrivesAs(new Uint8Array([1]), "item()", "xs:base64Binary");
  arrivesAs(null, "item()?", "empty-sequence()");
});

test("the declared type decides what a number is", () => {
  arrivesAs(5, "item()", "xs:integer");
  arrivesAs(5, "xs:byte", "xs:byte");
  arrivesAs(5, "xs:double", "xs:double");
  arrivesAs(0.5, "item()", "xs:double");
  arrivesAs(0.5, "xs:float", "xs:float");
  gives(declaring("xs:decimal*", "string(sum($v))"), ["0.3"], { variables: { v: [0.1, "0.2"] } });
  raises(declaring("xs:integer", "$v"), "XPTY0004", { variables: { v: 0.5 } });
  raises(declaring("xs:integer", "$v"), "XPTY0004", { variables: { v: "5" } });
});

test("an untyped value converts to the declared type", () => {
  inEachMode("xs:untypedAtomic('5')", {}, (run) => arrivesAs(run("items")[0], "xs:integer", "xs:integer"));
});

test("an array is a sequence only as a variable that is not declared an array", () => {
  arrivesAs([1, 2], "item()*", "xs:integer+");
  arrivesAs([1, 2], "array(*)", "array(xs:double)");
  arrivesAs([[1], [2]], "item()*", "array(*)+");
  gives("array:size(.), ?2 instance of array(*), count(?3)", [3, true, 0], { input: [1, [2], null] });
});

test("an object is a map of its own properties", () => {
  const input = JSON.parse('{"a": 1, "b": null, "__proto__": "p", "nodeType": 1}');
  gives("?a instance of xs:double, map:contains(., 'b'), ?__proto__, map:size(.)", [true, true, "p", 4], { input });
  gives("?constructor, ?toString, ?x, ?1", [], { input: Object.assign(Object.create({ x: 1 }), { 1: "one" }) });
  gives("map:put(., 'b', 2)", [{ a: 1, b: 2 }], { input: Object.freeze({ a: 1 }) });
});

test("nothing is inherited, even from an extended Object.prototype", () => {
  Object.defineProperty(Object.prototype, "added", { value: 1, configurable: true });
  try {
    gives("?*?added", [2], { input: [{}, { added: 2 }, Object.create(null)] });
  } finally {
    delete Object.prototype.added;
  }
});

test("an object is read only where the query looks", () => {
  const input = {
    a: 1,
    get b() {
      throw new Error("read");
    },
  };
  gives("?a", [1], { input });
});

test("a Map has keys of any atomic type", () => {
  const input = new Map().set(1, "a").set(2n, "b").set(new Date(0), "c").set("1", "d");
  gives("?1, ?2, .(xs:dateTime('1970-01-01T00:00:00Z')), .('1'), ?3", ["a", "b", "c", "d"], { input });
});

test("nodes may be anywhere in the data", () => {
  gives("?documents?*/a/string()", ["x"], { input: { documents: [parseXml("<a>x</a>")] } });
});

test("cyclic data is an error only where it would loop", () => {
  const input = { name: "n", children: [] };
  input.children.push(input);
  gives("?children?1?name", ["n"], { input });
  for (const query of [".", "deep-equal(., .)", "serialize(., map {'method': 'json'})", "map:find(., 'x')"]) {
    raises(query, "XPDY0130", { input, message: /cyclic/ });
  }
});

test("what has no counterpart is refused", () => {
  for (const input of [new Set(), Promise.resolve(), Symbol("s")]) raises(".", "XPTY0004", { input });
  raises(".", "FORG0001", { input: new Date(Number.NaN) });
});

test("a missing or unparsed input is explained", () => {
  raises("//a", "XPDY0002");
  raises("//a", "XPTY0020", { input: "<a/>", message: /parseXml/ });
});

test("variables are found by any spelling of their name, among own properties", () => {
  const query = "declare namespace p = 'urn:p'; declare variable $p:v external := 0; $p:v";
  gives(query, [1], { variables: { "p:v": 1 } });
  gives(query, [2], { variables: { "Q{urn:p}v": 2 } });
  raises("declare variable $toString external; $toString", "XPDY0002", { variables: {} });
});

test("a JavaScript function is a function item", () => {
  gives(declaring("function(*)", "for-each(1 to 2, $v)"), [2, 3], { variables: { v: (n) => n + 1 } });
  const joined = declaring("function(xs:string*) as xs:string", "$v('a')");
  gives(joined, ["1"], { variables: { v: (list) => String(list.length) } });
});

test("an external function's arguments and result follow its declaration", () => {
  const query = `declare function local:f($a as xs:string?, $b as xs:integer*) as xs:decimal+ external;
    string(sum(local:f((), 1)))`;
  const f = (a, b) => (a === undefined && Array.isArray(b) ? [0.1, 0.2] : []);
  gives(query, ["0.3"], { functions: { "local:f": f } });
  gives(query, ["0.3"], { functions: { f } });
  raises(query, "XPTY0004", { functions: { f: () => [] } });
  raises(query, "XPST0017");
});

test("an exception in a host function keeps its cause and can be caught", () => {
  const cause = new TypeError("broken");
  const functions = {
    f() {
      throw cause;
    },
  };
  const prolog = "declare function local:f() external;";
  inEachMode(`${prolog} local:f()`, { functions }, (run) => assert.is(thrownBy(() => run("all")).cause, cause));
  gives(`${prolog} try { local:f() } catch * { contains($err:description, 'broken') }`, [true], { functions });
});

test.run();
