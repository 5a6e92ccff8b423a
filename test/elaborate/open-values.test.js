// Short cuts for values of open types, and what a large module does differently.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "xqc";
import { gives, inEachMode, raises, serializes, thrownBy } from "../support/query.js";

/** `$v` is one item and `$all` any sequence, of which the compiler knows no more. */
const withOpen = (value, body) =>
  `declare variable $all external := (${value}); declare variable $v as item()? external := $all[1]; ${body}`;

test("an operand of at most one atomic value", () => {
  for (const name of ["$v", "$all"]) {
    const uses = `${name} + 1, substring("abc", ${name}), ${name} to 2`;
    for (const value of ["2", "<a>2</a>", "[[2]]", "xs:byte(2)"]) gives(withOpen(value, uses), [3, "bc", 2]);
    for (const value of ["()", "[]"]) gives(withOpen(value, `${name} eq 1, upper-case(${name})`), [""]);
    gives(withOpen("xs:anyURI('a')", `upper-case(${name})`), ["A"]);
    for (const value of ["()", "[1, 2]", "'2'"]) raises(withOpen(value, `substring("abc", ${name})`), "XPTY0004");
    raises(withOpen("map {}", `${name} + 1`), "FOTY0013");
    raises(withOpen("<a>x</a>", `${name} + 1`), "FORG0001");
  }
  raises(withOpen("1, 2", "$all + 1"), "XPTY0004", { message: /several items/ });
});

test("a general comparison atomizes each item on its left", () => {
  const tests = "$all = 2, $all != 2, $v = (7, 2), $v = (9, 8, 7, 6, 2), $all > 2";
  for (const value of ["2", "2e0", "<a>2.0</a>", "[2]"])
    gives(withOpen(value, tests), [true, false, true, true, false]);
  gives(withOpen("[1, [2, 3]]", tests), [true, true, true, true, true]);
  gives(withOpen("[]", tests), [false, false, false, false, false]);
  raises(withOpen("'2'", "$v = 2"), "XPTY0004");
});

test("a long run of tests against constants is one comparison", () => {
  const run = (left, constants) => constants.map((constant) => `${left} = ${constant}`).join(" or ");
  const query = `${run("$all[2]", [1, 2, 3, 4, 5])} or ${run("$all[1]", ["'a'", "'b'", "'c'", "'d'", "'e'"])}`;
  gives(withOpen("'x', 5", query), [true]);
  gives(withOpen("'e', 6", query), [true]);
  gives(withOpen("'x', 6", query), [false]);
  const traced = [];
  gives(run("trace(9)", [1, 2, 3, 4, 5]), [false], { trace: (value) => traced.push(value) });
  assert.is(traced.length, 3 * 5);
});

test("a constant subscript", () => {
  gives(withOpen("4, 5", "declare variable $two := 2; $all[0], $all[$two], $all[3], string($all[3])"), [5, ""]);
  gives("declare variable $n external := 1; (4, 5)[$n]", [5], { variables: { n: 2 } });
});

test("a sequence of long and short parts", () => {
  const query = "let $joined := ($all, 0, 0, $all[99], subsequence($all, 2, 3), 1, $all) return";
  gives(
    withOpen("1 to 40", `${query} (count($joined), $joined[position() = 40 to 47])`),
    [86, 40, 0, 0, 2, 3, 4, 1, 1],
  );
});

test("a map with constant keys", () => {
  const entries = Array.from({ length: 12 }, (_, index) => `"k${index}": $all[position() <= ${index}]`).join();
  const query = `let $map := map { ${entries} } return ($map?k0, $map?k2, map:size(map:put($map, "x", 1)), map:remove($map, "k3")?k1)`;
  gives(withOpen("4, 5", query), [4, 5, 13, 4]);
  raises('map { "a": 1, "b": 2, "a": 3 }', "XQDY0137");
  serializes('array { (1, 2) ! map { "a": ., "b": () } }', '[{"a":1,"b":null},{"a":2,"b":null}]', {
    output: { method: "json" },
  });
});

test("emptiness and counts of a text", () => {
  const xml = "<r><a/><a> \n</a><a> x <b>y</b>z</a></r>";
  const tests = ["normalize-space()", "normalize-space() != ''", "string-length(normalize-space()) > 0"];
  for (const each of tests) gives(`//a ! boolean(${each})`, [false, false, true], { xml });
  gives("//a ! (string-length(b) = 0), //a ! (string-length() <= 0)", [true, true, false, true, false, false], { xml });
  gives(
    "//a ! count(tokenize(.)), //a ! count(tokenize(., ' ')), //a ! count(tokenize(., '[xy]'))",
    [0, 0, 2, 0, 2, 3, 0, 1, 3],
    { xml },
  );
  gives("//@* ! number(), number(/r/@none)", [1.5, 10, Number.NaN, Number.NaN], {
    xml: "<r a='1.5' b=' 1e1 ' c='1x'/>",
  });
});

test("sequences of nodes pass through a sort, from one tree or several", () => {
  const xml = "<r><a k='2' n='1'/><a k='1' n='2'/><a k='2' n='3'/></r>";
  const grouped = (source) =>
    `for $a in ${source} group by $k := $a/@k order by $k return string-join(reverse($a) ! @n)`;
  gives(grouped("//a"), ["2", "31"], { xml });
  gives(grouped("(//a, <a k='1' n='4'/>)"), ["42", "31"], { xml });
  const sorted =
    "for $e in (/r, <r><a n='5'/></r>) let $all := $e/a order by count($all) return $all[last()]/string(@n)";
  gives(sorted, ["5", "3"], { xml });
});

test("a large module has the same results and places", () => {
  const step = (index) =>
    `declare function local:f${index}($n as xs:integer) { if ($n mod 2 = 0) then local:f${(index + 1) % 210}($n * 3 - 1) else 6 idiv ($n - 7) + $n };`;
  const functions = Array.from({ length: 210 }, (_, index) => step(index)).join("\n");
  const query = (start) => `${functions}\ndeclare variable $start external := ${start}; local:f4($start)`;
  gives(query("9007199254740990"), [27021597764222969n]);
  inEachMode(query(7), {}, (call) => {
    const { line, column } = thrownBy(() => call("all")).location;
    assert.equal([line, column], [5, step(4).indexOf("6 idiv") + 1]);
  });
  const table = Array.from({ length: 100 }, (_, index) => index);
  assert.match(compile(`(${table})[. > year-from-date(current-date())]`).code, "JSON.parse");
  gives(`declare variable $at external := 100; (${table}, 'a"')[position() >= $at]`, [99, 'a"']);
});

test.run();
