import { test } from "uvu";
import { gives, raises } from "../support/query.js";

test("the last operand of `or` and of `and` is in tail position", () => {
  gives(`declare function local:f($n) { $n = 0 or local:f($n - 1) }; local:f(1000000)`, [true]);
  gives(
    `declare function local:even($n) as xs:boolean { $n = 0 or ($n > 0 and local:odd($n - 1)) };
     declare function local:odd($n) as xs:boolean { $n != 0 and local:even($n - 1) };
     local:even(100001), local:odd(100001)`,
    [false, true],
  );
});

test("a call whose result is not a boolean still gives its effective boolean value", () => {
  const prolog = `declare function local:f($n) { if ($n = 0) then ("a", "b")[position() le $n + 1] else $n < 0 or local:f($n - 1) };`;
  gives(`${prolog} local:f(0), local:f(3)`, ["a", true]);
});

test("a call after `let` and `where` is in tail position", () => {
  gives(`declare function local:f($n) { let $m := $n - 1 where $m > 0 return local:f($m) }; local:f(100000)`, []);
});

const down = (type, last, callee = "local:down#1") => `
  declare function local:apply($n, $k as function(xs:integer) as ${type}) { $k($n) };
  declare function local:down($n) { if ($n = 0) then ${last} else local:apply($n - 1, ${callee}) };`;

test("a tail call through a coerced function item uses no stack", () => {
  gives(`${down("item()*", `"done"`)} local:down(1000000)`, ["done"]);
  gives(`${down("item()*", `"done"`, "local:down(?)")} local:down(100000)`, ["done"]);
});

test("the result of such a call is still converted and checked", () => {
  gives(`${down("xs:double", "<a>1</a>")} local:down(100000) instance of xs:double`, [true]);
  raises(`${down("xs:double", `"one"`)} local:down(100000)`, "XPTY0004");
});

test.run();
