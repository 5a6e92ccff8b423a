import { test } from "uvu";
import { raises } from "../support/query.js";

function says(type, value, message) {
  const source = `declare variable $v external := ${value}; declare function local:f($x as ${type}) { $x }; local:f($v)`;
  raises(source, "XPTY0004", { message });
}

test("a type error names the member of an array that does not fit", () => {
  says(
    "array(xs:string)",
    `["a", 1]`,
    'must be array(xs:string), but is an array whose member 2 is the xs:integer "1"',
  );
  says("array(xs:string)*", `(["a"], [()])`, "an array whose member 1 is an empty sequence");
  says("array(array(xs:integer))", `[[1], [2, "b"]]`, 'member 2 is an array whose member 2 is the xs:string "b"');
  says("array(xs:string)", `map {}`, "but is a map");
});

test("and the entry of a map", () => {
  says("map(xs:string, xs:integer)", `map { "a": 1, "b": "x" }`, 'a map whose entry "b" is the xs:string "x"');
  says("map(xs:string, item())", `map { 7: 1 }`, 'a map with the xs:integer "7" as a key');
});

test.run();
