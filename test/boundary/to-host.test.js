import { parseXmlDocument } from "slimdom";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { gives, inEachMode, thrownBy } from "../support/query.js";

const withFirst = (query, check, setting = {}) => inEachMode(query, setting, (run) => check(run("first")));

test("strings, booleans and numbers are JavaScript's own", () => {
  gives("'a', xs:untypedAtomic('b'), xs:anyURI('c'), xs:token('d'), true()", ["a", "b", "c", "d", true]);
  gives("1, xs:byte(2), 9007199254740993, 1.5e0, xs:float(0.5), 0.1 + 0.2", [1, 2, 9007199254740993n, 1.5, 0.5, 0.3]);
});

test("other atomic values are immutable objects that print their lexical form", () => {
  const query = "[xs:date('2020-01-02'), xs:duration('P1D'), xs:QName('xs:int'), xs:hexBinary('0A')]";
  withFirst(query, (values) => {
    assert.equal(values.map(String), ["2020-01-02", "P1D", "xs:int", "0A"]);
    assert.is(JSON.stringify(values), '["2020-01-02","P1D","xs:int","0A"]');
    assert.ok(values.every(Object.isFrozen));
  });
});

test("a node is an xqc node, or the DOM node that came in", () => {
  withFirst("<a b='1'/>", (node) => assert.is(node.toString(), '<a b="1"/>'));
  const input = parseXmlDocument("<a/>");
  withFirst("/a", (node) => assert.is(node, input.documentElement), { input });
});

test("a map is a plain object if its keys are strings, else a Map", () => {
  gives("map {'a': 1, 'b': (), 'c': (1, 2), 'd': [[], ()]}", [{ a: 1, b: null, c: [1, 2], d: [[], null] }]);
  gives("map {1: 'a'}", [new Map([[1, "a"]])]);
});

test("__proto__ is an ordinary key", () => {
  withFirst("map {'__proto__': map {'x': 1}}", (object) => {
    assert.equal(Object.keys(object), ["__proto__"]);
    assert.is(object.x, undefined);
  });
});

test("a function converts by its signature", () => {
  withFirst("function($n as xs:integer) as xs:integer* { 1 to $n }", (upTo) => {
    assert.equal(upTo(3), [1, 2, 3]);
    assert.is(thrownBy(() => upTo("3")).code, "XPTY0004");
  });
});

test("items come back in with nothing lost", () => {
  const values = "1, 1e0, 0.10000000000000000001, xs:token('t'), <a/>, map {1: 2}, [1], abs#1, namespace p {'urn:p'}";
  const query = `declare variable $v external;
    $v[1] instance of xs:integer, $v[2] instance of xs:double, string($v[3]), $v[4] instance of xs:token,
    name($v[5]), $v[6](1), $v[7](1) instance of xs:integer, $v[8](-3), name($v[9])`;
  inEachMode(values, {}, (run) => {
    const expected = [true, true, "0.10000000000000000001", true, "a", 2, true, 3, "p"];
    gives(query, expected, { variables: { v: run("items") } });
  });
});

test("a value object comes back in", () => {
  withFirst("xs:date('2020-01-02')", (date) => gives("year-from-date(?on)", [2020], { input: { on: date } }));
});

test.run();
