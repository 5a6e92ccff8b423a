import { test } from "uvu";
import { gives, raises, serializes } from "../support/query.js";

test("a call to itself in tail position uses no stack", () => {
  gives(
    "declare function local:f($n, $a) { if ($n eq 0) then $a else local:f($n - 1, $a + 2) }; local:f(200000, 0)",
    [400000],
  );
});

test("arguments that swap places are all read before any is set", () => {
  gives(
    "declare function local:f($n, $a, $b) { if ($n eq 0) then ($a, $b) else local:f($n - 1, $b, $a) }; local:f(3, 'x', 'y')",
    ["y", "x"],
  );
});

test("mutual tail calls use no stack", () => {
  gives(
    `declare function local:even($n as xs:integer) as xs:boolean { if ($n eq 0) then true() else local:odd($n - 1) };
     declare function local:odd($n as xs:integer) as xs:boolean { if ($n eq 0) then false() else local:even($n - 1) };
     local:even(200001)`,
    [false],
  );
});

test("tail calls through function items use no stack", () => {
  gives("let $f := function($f, $n) { if ($n eq 0) then 'done' else $f($f, $n - 1) } return $f($f, 200000)", ["done"]);
  gives(
    "declare function local:f($n) { if ($n eq 0) then 7 else head((local:f#1, abs#1))($n - 1) }; local:f(200000)",
    [7],
  );
});

test("a closure keeps the values of the turn that made it", () => {
  gives(
    `declare function local:f($n, $all) { if ($n eq 0) then $all else local:f($n - 1, ($all, function() { $n })) };
     local:f(3, ()) ! .()`,
    [3, 2, 1],
  );
});

test("a function that writes a node and then calls itself uses no stack", () => {
  serializes(
    "declare function local:f($n) { if ($n eq 0) then () else (<a/>, local:f($n - 1)) }; count(<r>{local:f(100000)}</r>/a)",
    "100000",
  );
});

test("appending and taking tails in a recursion stay linear", () => {
  gives(
    `declare function local:copy($from, $to) { if (empty($from)) then $to else local:copy(tail($from), ($to, head($from))) };
     sum(local:copy(1 to 200000, ()))`,
    [20000100000],
  );
});

test("an endless recursion that is no tail call ends in an error", () => {
  raises("declare function local:f($n) { 1 + local:f($n + 1) }; local:f(0)", "XPDY0130");
});

test.run();
