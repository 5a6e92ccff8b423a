import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "xqc";
import { gives, raises, thrownBy } from "../support/query.js";

const identity = (type) => `declare function local:f($x as ${type}) { $x };`;

test("an argument is atomized, and cast if it is untyped", () => {
  gives(`${identity("xs:integer")} local:f(<a>41</a>) + 1`, [42]);
  gives(`${identity("xs:numeric")} local:f(<a>1</a>) instance of xs:double`, [true]);
  gives(`${identity("xs:anyAtomicType")} local:f(<a>1</a>) instance of xs:untypedAtomic`, [true]);
  gives(`${identity("xs:integer*")} local:f([1, [2, ()], <a>3</a>])`, [1, 2, 3]);
  raises(`${identity("xs:integer")} local:f(<a>x</a>)`, "FORG0001");
  raises(`${identity("xs:QName")} local:f(<a>x</a>)`, "XPTY0117");
  raises(`${identity("xs:string")} local:f(map {})`, "FOTY0013");
  raises(`${identity("xs:integer")} local:f(comment { 1 })`, "XPTY0004");
});

test("numbers and URIs are promoted, and never demoted", () => {
  gives(`${identity("xs:double*")} local:f((1, 2.5, xs:float(3))) instance of xs:double+`, [true]);
  gives(`${identity("xs:float")} local:f(1.5) instance of xs:float`, [true]);
  gives(`${identity("xs:string")} local:f(xs:anyURI("u")) instance of xs:string`, [true]);
  raises(`${identity("xs:float")} local:f(1e0)`, "XPTY0004");
  raises(`${identity("xs:integer")} local:f(1.0)`, "XPTY0004");
});

test("a subtype keeps its label through a declaration, and loses it in arithmetic", () => {
  gives(`${identity("xs:integer")} local:f(xs:byte(1)) instance of xs:byte`, [true]);
  gives(`${identity("xs:decimal")} local:f(1) instance of xs:integer`, [true]);
  gives(`${identity("xs:string")} local:f(xs:token("t")) instance of xs:token`, [true]);
  gives(`${identity("xs:decimal")} (local:f(1) + local:f(2)) instance of xs:integer`, [true]);
  gives("(xs:byte(1) + xs:byte(1), -xs:byte(1), abs(xs:byte(1))) ! (. instance of xs:byte)", [false, false, false]);
});

test("a variable's declared type is matched without conversion", () => {
  raises("let $x as xs:double := 1 return $x", "XPTY0004");
  raises("for $x as xs:string in <a/> return $x", "XPTY0004");
  raises("declare variable $x as xs:integer := <a>1</a>; $x", "XPTY0004");
  raises("(1, 2) treat as xs:integer", "XPDY0050");
});

test("a result is converted in every branch", () => {
  const prolog = "declare function local:f($x) as xs:double { if ($x) then 1 else let $a := <a>2</a> return $a };";
  gives(`${prolog} (local:f(true()), local:f(false())) instance of xs:double+`, [true]);
});

test("a tail call beside a branch that needs converting uses no stack", () => {
  const prolog = "declare function local:f($n, $r) as xs:double { if ($n = 0) then $r else local:f($n - 1, $r) };";
  gives(`${prolog} local:f(100000, <a>7</a>)`, [7]);
});

test("a coerced function converts its arguments and its result, and has the required signature", () => {
  const prolog = "declare function local:f($g as function(xs:double) as xs:string) { $g };";
  gives(`${prolog} local:f(function($x) { <a>{ $x instance of xs:double }</a> })(1)`, ["true"]);
  gives(`${prolog} local:f(function($x) { "" }) instance of function(xs:string) as item()*`, [false]);
  gives(`${prolog} local:f(map { 1: "one" })(1)`, ["one"]);
  gives(`${prolog} string(function-name(local:f(string#1)))`, ["fn:string"]);
  raises(`${prolog} local:f(function($x) { $x })(1)`, "XPTY0004");
  raises(`${prolog} local:f(concat#2)`, "XPTY0004");
});

test("a function passed down a recursion is not wrapped at each level", () => {
  const prolog = `declare function local:f($n, $g as function(xs:integer) as xs:integer) {
    if ($n = 0) then $g(1) else local:f($n - 1, $g) };`;
  gives(`${prolog} local:f(50000, function($x) { $x + 1 })`, [2]);
});

test("an untyped value meets a number as a double, and is not cast if there is no number", () => {
  gives("<a>1.5</a> = 1", [false]);
  gives("<a>1</a> = 1.0", [true]);
  gives("(<a>2</a> * 2) instance of xs:double", [true]);
  gives("declare variable $n as xs:integer? external := (); <a>x</a> = $n", [false]);
  raises("<a>x</a> = 1", "FORG0001");
  raises("<a>1</a> eq 1", "XPTY0004");
});

test("a test of a variable's type guards its use", () => {
  const doubled = "if ($x instance of xs:integer) then $x * 2 else if ($x instance of xs:string) then $x || $x else ()";
  gives(`for $x in (1, "a", <a/>, xs:byte(2), 1.5) return ${doubled}`, [2, "aa", 4]);
  gives(`let $x := ("a", 1)[1] return for $i in 1 to 2 return ${doubled}`, ["aa", "aa"]);
});

test("a path checks its operands", () => {
  raises("(<a/>, 1)/b", "XPTY0019");
  raises("(<a/>, 1)[b]", "XPTY0020");
  raises("<r><a/><b/></r>/*/(if (self::a) then 1 else .)", "XPTY0018");
  raises("<r><a/><b/></r>/*/(if (self::a) then 1 else .)/c", "XPTY0019");
});

test("a numeric predicate selects by position, whatever its type", () => {
  gives("(5, 6, 7)[2.0], (5, 6, 7)[2e0], (5, 6, 7)[2.5], (5, 6, 7)[xs:byte(3)]", [6, 6, 7]);
  gives("for $p in (2, 'x', '') return (5, 6)[$p]", [6, 5, 6]);
  raises("(5, 6)[1, 2]", "FORG0006");
});

test("a type error that cannot be avoided is static, and names the operand", () => {
  for (const query of ['1 + "a"', '1 eq "a"', "let $x := 1 return upper-case($x)"]) {
    assert.is(thrownBy(() => compile(query)).code, "XPTY0004");
  }
  const { message, location } = thrownBy(() => compile("substring(\n  12, 1)"));
  assert.is(message, "the first argument of substring() must be xs:string?, but is xs:integer");
  assert.equal([location.line, location.column], [2, 3]);
});

test("a type error that may not be reached waits until it is", () => {
  gives('if (1 = 2) then 1 + "a" else 0', [0]);
  gives('try { 1 + "a" } catch err:XPTY0004 { "caught" }', ["caught"]);
  gives("for $x in //nothing return upper-case(1)", [], { xml: "<a/>" });
  gives('(1, 2)[3] + "a"', []);
});

test("a function that cannot avoid a type error draws a warning", () => {
  const { warnings } = compile('declare function local:f() as xs:integer { "a" }; 1');
  assert.ok(warnings.some(({ message }) => message.startsWith("every call of local:f() raises XPTY0004")));
});

test.run();
