import { test } from "uvu";
import * as assert from "uvu/assert";
import { interpret } from "xqc";
import { gives, raises, thrownBy } from "../support/query.js";

/** Each module's prefix is its key, and its namespace is `urn:` and the key. */
function libraries(prologs) {
  const resolveModule = (namespace) => {
    const prefix = namespace.slice("urn:".length);
    const sources = [prologs[prefix] ?? []]
      .flat()
      .map((prolog) => `module namespace ${prefix} = "${namespace}";\n${prolog}`);
    return sources.map((source, index) => ({ uri: `file:///lib/${prefix}${index}.xqm`, source }));
  };
  return { resolveModule };
}

const importing = (prefix) => `import module namespace ${prefix} = "urn:${prefix}";`;

test("an import gives the public declarations", () => {
  const setting = libraries({
    a: "declare %private variable $a:rate := 3; declare function a:f($n) { $n * $a:rate };",
  });
  gives(`${importing("a")} a:f(2)`, [6], setting);
  raises(`${importing("a")} $a:rate`, "XPST0008", setting);
});

test("imports may be cyclic, and are not passed on", () => {
  const setting = libraries({
    even: `${importing("odd")} declare function even:is($n) { $n = 0 or odd:is($n - 1) };`,
    odd: `${importing("even")} declare function odd:is($n) { $n != 0 and even:is($n - 1) };`,
  });
  gives(`${importing("even")} even:is(10), even:is(7)`, [true, false], setting);
  raises(`${importing("even")} Q{urn:odd}is(1)`, "XPST0017", setting);
});

test("a module that is imported twice has one set of variables", () => {
  const setting = libraries({
    a: "declare variable $a:node := <n/>;",
    b: `${importing("a")} declare variable $b:node := $a:node;`,
  });
  gives(`${importing("a")} ${importing("b")} $a:node is $b:node`, [true], setting);
});

test("a namespace may have several modules", () => {
  gives(
    `${importing("a")} $a:x + $a:y`,
    [3],
    libraries({ a: ["declare variable $a:x := 1;", "declare variable $a:y := 2;"] }),
  );
  raises(
    `${importing("a")} 1`,
    "XQST0049",
    libraries({ a: ["declare variable $a:x := 1;", "declare variable $a:x := 2;"] }),
  );
});

test("each module has its own static context", () => {
  const setting = libraries({
    a: "declare boundary-space preserve; declare variable $a:x := (string(<e> </e>), static-base-uri());",
  });
  gives(`${importing("a")} $a:x, string(<e> </e>)`, [" ", "file:///lib/a0.xqm", ""], setting);
});

test("a library may require a type of the context item, but not set it", () => {
  raises(`${importing("a")} .`, "XPTY0004", {
    ...libraries({ a: "declare context item as node() external;" }),
    input: "text",
  });
  raises(`${importing("a")} .`, "XQST0113", libraries({ a: "declare context item := 1;" }));
});

test("wrong imports", () => {
  raises(`${importing("a")} 1`, "XQST0059");
  raises(`${importing("a")} 1`, "XQST0059", {
    resolveModule: () => [{ uri: "b.xqm", source: "module namespace b = 'urn:b';" }],
  });
  raises(`${importing("a")} import module "urn:a"; 1`, "XQST0047", libraries({ a: "" }));
  raises(`${importing("a")} 1`, "XQST0048", libraries({ a: "declare function local:f() { 1 };" }));
});

test("an error in a library names its file", () => {
  const error = thrownBy(() => interpret(`${importing("a")} 1`, libraries({ a: "declare variable $a:x := $y;" })));
  assert.equal(error.location, { file: "file:///lib/a0.xqm", line: 2, column: 26 });
});

test.run();
