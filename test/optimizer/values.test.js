import { test } from "uvu";
import { gives, raises } from "../support/query.js";
import { keeps, PROLOG, rewrites } from "./plan.js";

test("constants are folded, and an error waits for its branch", () => {
  rewrites("upper-case('a') || 1 + 2", { by: "fold-constant", to: 'Literal "A3"', gives: ["A3"] });
  rewrites("if ($n = 2) then 1 else 1 idiv 0", { by: "fold-constant", to: "Failure FOAR0001", gives: [1] });
  raises(`${PROLOG} if ($n = 3) then 1 else 1 idiv 0`, "FOAR0001");
  keeps("year-from-date(current-date()) gt $n", { from: "fold-constant", gives: [true] });
});

test("sequences are flattened", () => {
  rewrites("(1, (), ($n, 3))", { by: "flatten-sequence", to: "(1, $n, 3)", gives: [1, 2, 3] });
  keeps("1, $n", { from: "flatten-sequence", gives: [1, 2] });
});

test("the parts of a sequence are counted apart", () => {
  rewrites("count((//line, 1 to $n)), exists((//nothing, $s))", { by: "split-sequence", gives: [7, true] });
  keeps("exists(($s, trace($n, '')))", { from: "split-sequence", gives: [true] });
});

test("position() needs a context item, though its value is known", () => {
  raises("position()", "XPDY0002");
});

test("a constructor that is only atomized builds no node", () => {
  const by = "atomized-constructor";
  rewrites("string(<a>{1, $n}{3}x<b>{$s}</b></a>)", { by, without: "ElementConstructor", gives: ["1 23xb"] });
  rewrites("<a>{$n}</a> + 1, data(text { () })", { by, without: "Constructor", gives: [3] });
  keeps("string(<a>{comment { $s }}</a>)", { from: by, gives: [""] });
});

test("constant conditions are decided", () => {
  rewrites("if (1 = 2) then 1 else $n", { by: "constant-condition", without: "Conditional", gives: [2] });
  keeps("if ($n = 1) then 1 else $n", { from: "constant-condition", gives: [2] });
  rewrites("$n = 2 and (1 = 1)", { by: "flatten-logical", without: "Logical", gives: [true] });
  keeps("$n = 2 and $s = 'b'", { from: "flatten-logical", gives: [true] });
});

test("a type test that the static type decides is a constant", () => {
  rewrites("typeswitch ($n) case xs:string return 1 case xs:decimal return 2 default return 3", {
    by: "decide-type-test",
    without: "InstanceOf",
    gives: [2],
  });
  keeps("$n instance of xs:byte", { from: "decide-type-test", gives: [false] });
});

test("a cheap operand goes first, unless it can fail", () => {
  rewrites("//line and $n = 3", { by: "cheap-operand-first", gives: [false] });
  keeps("//nothing and 1 idiv ($n - 2) = 3", { from: "cheap-operand-first", gives: [false] });
});

test("conditions are simplified", () => {
  rewrites("if (//line) then 1 else 0", { by: "simplify-condition", to: "exists(/descendant::line)", gives: [1] });
  keeps("if ($any) then 1 else 0", { from: "simplify-condition", gives: [1] });
  rewrites("not(empty(//line))", { by: "simplify-negation", to: "exists(/descendant::line)", gives: [true] });
  keeps("not($n = 1)", { from: "simplify-negation", gives: [true] });
});

test("small functions are inlined, and recursive ones are not", () => {
  rewrites("declare function local:f($x) { $x + $x }; local:f($n) * local:f(3)", {
    by: "inline-function",
    without: "UserCall",
    gives: [24],
  });
  keeps("declare function local:f($x) { if ($x = 0) then 0 else local:f($x - 1) }; local:f($n)", {
    from: "inline-function",
    gives: [0],
  });
});

test("unused declarations are dropped", () => {
  rewrites("declare function local:f() { 1 }; $n", { by: "drop-unused-declaration", without: "local:f", gives: [2] });
  keeps("declare variable $m := $n * 2; $m", { from: "drop-unused-declaration", gives: [4] });
});

test("for-each and filter with a function written in the call are loops", () => {
  const by = "inline-callback";
  rewrites("for-each(1 to $n, function($x) { $x * 3 })", { by, without: "InlineFunction", gives: [3, 6] });
  rewrites("filter(//order, function($o) { $o/@total > 15 }) ! string(@id)", { by, gives: ["o2", "o3"] });
  raises(`${PROLOG} filter(1 to $n, function($x) { $x })`, "XPTY0004");
  keeps("for-each(1 to $n, (abs#1, string#1)[$n])", { from: by, gives: ["1", "2"] });
});

test("a global variable that is one constant is replaced by it", () => {
  rewrites("declare variable $at := 1 + 1; (5, $n + 5, 7)[$at] - $n", { by: "constant-global", gives: [5] });
  keeps("declare variable $at external := 2; $at", { from: "constant-global", gives: [2] });
});

test("a parameter's type comes from every call, also one whose result looks like a type error at first", () => {
  const functions = `
    declare function local:total($n, $sum) { if ($n le 0) then $sum else local:total($n - 1, $sum + $n) };
    declare function local:same($value) { $value };`;
  gives(
    `${PROLOG}${functions} string-length(local:same($s || "c" || name(<de/>))) mod local:same(local:total(2, $n))`,
    [4],
  );
  gives(`${PROLOG}${functions} string-length(local:same(string($s))) mod local:same(local:total(2, $n))`, [1]);
});

test("a try that nothing can reach is dropped", () => {
  rewrites("try { $n + 1 } catch * { 0 }", { by: "drop-try", without: "catch", gives: [3] });
  keeps("try { 1 idiv ($n - 2) } catch * { 0 }", { from: "drop-try", gives: [0] });
});

test.run();
