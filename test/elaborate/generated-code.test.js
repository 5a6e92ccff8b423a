import { parse } from "acorn";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile, prepare } from "xqc";
import { parseXml } from "xqc/runtime";
import { gives, inEachMode, thrownBy } from "../support/query.js";

function nodeTypes(code) {
  const types = [];
  parse(code, { ecmaVersion: 2022, sourceType: "module" }).body.forEach(function visit(node) {
    if (node?.type) types.push(node.type);
    if (typeof node === "object" && node !== null) Object.values(node).forEach(visit);
  });
  return types;
}

function bodyOf(source) {
  return /^function evaluate\(.*?^}/ms.exec(compile(source).code)[0];
}

test("a path with a predicate is nested loops, with no closure, array or box", () => {
  const body = bodyOf("count(/shop/order/line[quantity > 10])");
  const types = nodeTypes(body);
  assert.is(types.filter((type) => type === "ForStatement").length, 4);
  assert.not.ok(types.includes("ArrowFunctionExpression") || types.includes("ArrayExpression"));
  assert.not.match(body, /box[A-Z]/);
  assert.match(body, /> 10\)/);
});

test("variables are named after the query's", () => {
  assert.match(bodyOf("for $big-order in /shop/order return string($big-order/@id)"), /let bigOrder = /);
});

test("names that JavaScript reserves, or that the generated code uses, are safe", () => {
  gives(
    `declare function local:evaluate($context, $out, $at) { if ($at) then $context + $out else local:evaluate($out, $context, 1) };
     for $class in 1 to 2, $undefined in 3 to 3, $__proto__ in 4 to 4, $Math in 5 to 5, $é-1 in 6 to 6
     return local:evaluate($class + $undefined, $__proto__ + $Math idiv $é-1, 0)`,
    [8, 9],
  );
});

test("literals and file names cannot become code", () => {
  const text = '"); throw 1; /* \\ ` \u2028 </script> */ //';
  const source = `'${text}'`;
  gives(source, [text]);
  const { code } = compile(source, { filename: `${text}\nthrow 2` });
  assert.not.ok(nodeTypes(code).includes("ThrowStatement"));
});

test("a consumer is not copied into every branch", () => {
  const chain = (length) => {
    const clauses = Array.from(
      { length },
      (_, i) => `for $v${i + 1} in (if ($v${i} > 1) then (1, 2) else (3, $v${i}))`,
    );
    return `declare variable $v0 external; ${clauses.join(" ")} return $v${length}`;
  };
  assert.ok(compile(chain(24)).code.length < 3 * compile(chain(12)).code.length);
});

test("a very large body is split into local functions, and still stops early", () => {
  const source = Array.from({ length: 600 }, (_, i) => `/r/a[@n = "${i}"]/string(@v)`).join(", ");
  assert.match(compile(source).code, /const piece = /);
  const document = parseXml('<r><a n="599" v="last"/><a n="1" v="first"/></r>');
  assert.equal(prepare(source).all(document), ["first", "last"]);
  assert.is(prepare(`${source}, error()`).first(document), "first");
});

test("first and test stop early", () => {
  inEachMode("(1 to 1000000000000)[. mod 7 eq 0]", {}, (run) => assert.is(run("first"), 7));
  inEachMode("(//a, error())[self::a]", { xml: "<a/>" }, (run) => assert.is(run("first").localName, "a"));
  inEachMode("for $i in 1 to 1000000000000 return <a/>", {}, (run) => assert.is(run("test"), true));
});

test("a dynamic error points to its place", () => {
  const setting = { xml: "<r><a>1</a><a>x</a></r>", filename: "sum.xq" };
  inEachMode("for $a in //a\nreturn 1 +\n  xs:integer($a)", setting, (run, mode) => {
    const { code, location, frame } = thrownBy(() => run("all"));
    assert.equal([code, location], ["FORG0001", { file: "sum.xq", line: 3, column: 3 }], mode);
    assert.match(frame, "xs:integer($a)");
  });
});

test("output is the same each time", () => {
  const source = "for $o in //order group by $k := $o/@k order by $k return <g k='{$k}'>{sum($o/total)}</g>";
  assert.equal(compile(source), compile(source));
});

test("an operand that gives nothing leaves the one item of its sequence", () => {
  const prolog = "declare function local:nothing($n) as empty-sequence() { if ($n) then local:nothing(0) else () };";
  gives(`${prolog} let $x := (7, local:nothing(1)) return ($x, $x)`, [7, 7]);
});

test.run();
