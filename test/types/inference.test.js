import { test } from "uvu";
import * as assert from "uvu/assert";
import { bindModule } from "../../dist/compiler/analyze/bind/index.js";
import { inferParameterTypes, refreshTypes, typeCheck } from "../../dist/compiler/analyze/check/index.js";
import { forEachDescendant } from "../../dist/compiler/expression/traverse.js";
import { typeToString } from "../../dist/runtime/types/type-text.js";

function checkedModule(query) {
  const module = bindModule(query, {});
  typeCheck(module);
  return module;
}

/** "=" marks an exact type. */
function describe(type) {
  return (type.exact ? "=" : "") + typeToString(type) + (type.bounds ? ` ${type.bounds.min}..${type.bounds.max}` : "");
}

function hasTypes(cases) {
  for (const [query, expected] of cases) assert.is(describe(checkedModule(query).body.type), expected, query);
}

function kindsIn(expression) {
  const kinds = new Set();
  forEachDescendant(expression, ({ kind }) => kinds.add(kind));
  return kinds;
}

test("integers have bounds while they are safe", () => {
  hasTypes([
    ["for $i in 1 to 10 return $i * -2 + 1", "=xs:integer+ -19..-1"],
    ["xs:integer(/a) mod 7", "=xs:integer? -6..6"],
    ["count(//a) mod 7", "=xs:integer 0..6"],
    ["(1 to 100) ! (. idiv 10)", "=xs:integer+ 0..10"],
    ["9007199254740991 + 1", "=xs:integer"],
    ["round(15, -1)", "=xs:integer"],
    ["1 to xs:integer(/a)", "=xs:integer*"],
  ]);
});

test("a type is exact only if no subtype can occur", () => {
  hasTypes([
    ["(1, 2.5)", "xs:decimal+"],
    ["1.5 * 2", "=xs:decimal"],
    ["sum(//a ! 1.5)", "xs:decimal"],
    ["sum(xs:byte(3))", "xs:integer"],
    ["sum(//a)", "xs:numeric"],
    ["max(//a)", "=xs:double?"],
    ["declare variable $s as xs:string external; $s", "xs:string"],
    ["upper-case('a')", "=xs:string"],
  ]);
});

test("axes give a kind and a cardinality", () => {
  hasTypes([
    ["@id", "attribute(id)?"],
    ["@*", "attribute()*"],
    ["..", "node()?"],
    ["data(@id)", "=xs:untypedAtomic?"],
    ["data(comment())", "=xs:string*"],
    ["data(node())", "xs:anyAtomicType*"],
    ["a | b", "element()*"],
  ]);
});

test("maps and arrays remember their content", () => {
  hasTypes([
    ["map { 'a': 1, 'b': 3 }?a", "=xs:integer? 1..3"],
    ["map:put(map {}, 1, 'a')", "map(xs:integer, xs:string)"],
    ["[1e0, 2e0](1)", "=xs:double"],
    ["data([1, ()])", "=xs:integer* 1..1"],
  ]);
});

test("an error adds nothing to a type", () => {
  hasTypes([["if (/a) then 'a' else error()", "=xs:string"]]);
});

test("a variable is narrowed in the branch that tests its type, and only there", () => {
  const prolog =
    "declare function local:f($x) { if ($x instance of xs:integer) then $x + 1 else OTHERWISE }; local:f(1)";
  hasTypes([
    [prolog.replace("OTHERWISE", "0"), "=xs:integer"],
    [prolog.replace("OTHERWISE", "$x"), "item()*"],
  ]);
});

test("results are inferred through recursion", () => {
  const fibonacci =
    "declare function local:f($n as xs:integer) { if ($n < 2) then 1 else local:f($n - 1) + local:f($n - 2) };";
  const mutual = `declare function local:a($n) { if ($n) then local:b($n) else "a" };
    declare function local:b($n) { local:a($n), "b" };`;
  const nesting = "declare function local:f($n) { if ($n) then [local:f($n)] else [] };";
  hasTypes([
    [`${fibonacci} local:f(5)`, "=xs:integer"],
    [`${mutual} local:a(1)`, "=xs:string+"],
    [`${nesting} count(local:f(1))`, "=xs:integer 1..1"],
  ]);
});

test("parameters are inferred from every call, and then specialize the body", () => {
  const module = checkedModule(`
    declare function local:f($n, $total, $any) { if ($n eq 0) then $total else local:f($n - 1, $total + 1e0, $any) };
    local:f(3, 0e0, 1), local:f(4, 1e0, <a/>)`);
  inferParameterTypes(module);
  const [{ parameters, body, resultType }] = module.functions;
  assert.equal(
    parameters.map(({ variable }) => describe(variable.type)),
    ["=xs:integer", "=xs:double", "item()"],
  );
  assert.is(describe(resultType), "=xs:double");
  for (const kind of ["Atomize", "Check", "Convert"]) assert.not.ok(kindsIn(body).has(kind), kind);
});

test("an exported function keeps its declared parameters", () => {
  const module = checkedModule(`module namespace m = "m";
    declare function m:f($x) { $x }; declare function m:g() { m:f(1) };`);
  inferParameterTypes(module);
  assert.is(describe(module.functions[0].parameters[0].variable.type), "item()*");
});

test("a refresh that learns nothing changes nothing", () => {
  const module = checkedModule(`declare function local:f($x, $g as function(item()) as item()) { $g($x + 1) };
    for $a in //a[@b > 1][2] order by $a return local:f($a, function($y as xs:double) { $y })`);
  const before = [module.body, module.functions[0].body];
  refreshTypes(module);
  assert.is(module.body, before[0]);
  assert.is(module.functions[0].body, before[1]);
});

test("a step from one node is not sorted", () => {
  assert.not.ok(kindsIn(checkedModule("/a").body).has("DocumentOrder"));
  assert.ok(kindsIn(checkedModule("//a/..").body).has("DocumentOrder"));
});

test("a ring of thousands of functions is inferred", () => {
  const count = 5000;
  const ring = Array.from(
    { length: count },
    (_, index) =>
      `declare function local:f${index}($n) { if ($n eq 0) then ${index} else local:f${(index + 1) % count}($n - 1) };`,
  );
  const module = checkedModule(`${ring.join("\n")} local:f0(7)`);
  inferParameterTypes(module);
  assert.match(describe(module.body.type), /^=xs:integer/);
  assert.is(describe(module.functions[count - 1].parameters[0].variable.type), "=xs:integer");
});

test.run();
