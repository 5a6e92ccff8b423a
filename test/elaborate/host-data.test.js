// Loops over the caller's JSON read it without views. The interpreter, which makes a view of everything, is the model.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "xqc";
import { XQueryError } from "xqc/runtime";
import { gives, inEachMode, MODES, raises, thrownBy } from "../support/query.js";

class Point {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

const { value: data } = fc.letrec((tie) => {
  const fields = fc.dictionary(fc.constantFrom("a", "b", "kind", "constructor"), tie("value"), { maxKeys: 3 });
  const scalar = fc.constantFrom("x", "", 1, 1.5, -0, Number.NaN, 2n, true, null, undefined, "view", new Date(0));
  return {
    value: fc.oneof(
      { maxDepth: 4 },
      scalar,
      fc.array(tie("value"), { maxLength: 3 }),
      fields.map((entries) => ({ ...entries })),
      fields.map((entries) => ({ ...entries })),
      fields.map((entries) => new Point(entries)),
      fields.map((entries) => new Map(Object.entries(entries))),
    ),
  };
});

const CONTAINERS = "?*[. instance of function(*)]";
const MAPS = "?*[. instance of map(*)]";

const QUERIES = [
  "?* ! (. instance of xs:double, . instance of map(*), . instance of array(*))",
  `${MAPS}?a ! [.]`,
  `${MAPS}?constructor ! [.]`,
  `${CONTAINERS}${CONTAINERS}?* ! [.]`,
  `count(${MAPS}[?a = 1]), count(${MAPS}[?a = "x"])`,
  `count(${MAPS}[?a != 1.5])`,
  `count(${MAPS}[?b = (1, 2, 1.5)]), count(${MAPS}[?a > 0e0])`,
  `${MAPS} ! (?a eq 1, ?kind eq "view")`,
  `sum(${MAPS}?a)`,
  `data(${MAPS}?b) ! (. instance of xs:integer, string())`,
  `for $o in ${MAPS} let $a := $o?a order by count($a) return [$a, $o?b, map:size($o)]`,
  `for $o in ${MAPS} return function() { $o?a }() ! [.]`,
  `(array { ?* }, [?*])${MAPS}?a ! [.]`,
  "?*?a?*?b ! [.]",
];

for (const query of QUERIES) {
  test(`every mode agrees on ${query}`, () => {
    const [model, ...others] = ["interpreted", "optimized", "unoptimized"].map((mode) => MODES[mode](query));
    const output = { method: "adaptive" };
    let results = 0;
    const property = fc.property(fc.array(data, { maxLength: 4 }), (input) => {
      let expected;
      try {
        expected = model.serialize(input, { output });
      } catch (error) {
        assert.instance(error, XQueryError);
        return;
      }
      results++;
      for (const other of others) assert.is(other.serialize(input, { output }), expected);
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
    assert.ok(results > 40, `${results} results`);
  });
}

test("a member's properties are read from the object itself", () => {
  assert.match(compile("sum(?*[?a = 1]?b)").code, /found\d* = item\d*\["a"\]/);
  const input = [
    { a: 1, b: 2 },
    { a: [0, 1], b: [3, 4] },
    { a: null, b: 100 },
  ];
  gives("sum(?*[?a = 1]?b), sum(?*[?a = 1]?b) instance of xs:double", [9, true], { input });
});

test("an inherited name is no key, and a key that looks like one is", () => {
  const input = [{}, JSON.parse('{ "__proto__": 1, "toString": 2 }')];
  gives("count(?*?toString), count(?*?valueOf), sum(?*?__proto__)", [1, 0, 1], { input });
});

test("a value that no query can use fails where it is looked up, inside its try", () => {
  const input = [{ a: Symbol("a") }];
  raises("count(?*?a)", "XPTY0004", { input });
  gives("?* ! (try { count(?a) } catch err:XPTY0004 { 'caught' })", ["caught"], { input });
  raises("count(?*?a)", "XPTY0004", { input: ["text"] });
  raises("count(?*?a)", "XPTY0004", { input: [[1]] });
  inEachMode("?* !\n count(?a)", { input }, (run) => assert.is(thrownBy(() => run("all")).location.line, 2));
});

test("a recursion through cyclic data ends with an error", () => {
  const node = { children: [] };
  node.children.push(node);
  const query = "declare function local:size($n) { 1 + sum($n?children?* ! local:size(.)) }; local:size(.)";
  raises(query, "XPDY0130", { input: node });
});

test("a few constants are compared in turn, with the errors of a general comparison", () => {
  const input = ["b", 2];
  gives("?1 = ('a', 'b'), ?1 = ('a', 'c'), ?2 < (1, 2), ?2 != (2, 2.5)", [true, false, false, true], { input });
  raises("?* = ('a', 'c')", "XPTY0004", { input });
});

test.run();
