import { test } from "uvu";
import * as assert from "uvu/assert";
import { interpret } from "xqc";
import { XQueryError } from "xqc/runtime";
import { choose, mutate, repeat } from "../support/mutation.js";

/** The code of the error that the query raises, if any. */
function errorCode(query, variables) {
  try {
    query.all(undefined, { variables });
    return undefined;
  } catch (error) {
    if (error instanceof XQueryError) return error.code;
    throw new Error(`${error} on ${JSON.stringify(variables)}`, { cause: error });
  }
}

function isJson(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

test("the JSON parser accepts what JSON.parse does, and its output round-trips", () => {
  const samples = [
    '{"a": [1, -2.5e+3, true], "b": {"c": null, "a": ""}}',
    '["\\u00e9\\n\\ud83d\\udc1d", 0.1, [[], {}]]',
    '"x\\\\"',
  ];
  const fragments = [...'{}[]",:\\/u0e.-+ \n\u0001\u0085\uffff🐝', "\ud800", "null", '"a":', "\\udc00", "\\b"];
  const query = interpret(
    `let $escaping := map { "escape": true(), "duplicates": "use-first" }
     let $value := parse-json($text, $escaping)
     let $xml := json-to-xml($text, $escaping)
     return (
       parse-json($text), json-to-xml($text),
       if ($xml//*:number[abs(.) = xs:double("INF")] or deep-equal($value, parse-json(xml-to-json($xml), $escaping)))
       then () else error()
     )`,
    { variables: { text: "xs:string" } },
  );
  repeat(() => {
    const text = mutate(samples, fragments);
    assert.is(errorCode(query, { text }), isJson(text) ? undefined : "FOJS0001", JSON.stringify(text));
  });
});

test("a regular expression either works or raises a regular expression error", () => {
  const samples = [
    "^(a|b(?:c)*?)+\\1$",
    "[a-z-[aeiou]]{2,3}\\.",
    "[^\\p{Lu}\\d-]\\P{IsGreek}?",
    "(\\w+) (\\i\\c*)\\S",
    "((a)|(b))+.",
  ];
  const fragments = [..."()[]{}|\\^$.*+?-,:/ \n012pdsaB🐝", "\ud800", "(?:", "-[", "{2}", "\\p{"];
  const query = interpret(
    `matches($text, $pattern, $flags), tokenize($text, $pattern, $flags),
     if (analyze-string($text, $pattern, $flags) = $text) then () else error(),
     replace($text, $pattern, $replacement, $flags)`,
    { variables: { text: "xs:string", pattern: "xs:string", replacement: "xs:string", flags: "xs:string" } },
  );
  repeat(() => {
    const variables = {
      text: "abcab B1.\n🐝λ",
      pattern: mutate(samples, fragments),
      replacement: mutate(["<$1\\$$20>"], fragments),
      flags: choose(["", "", "i", "x", "sm", "q", "ix"]),
    };
    assert.match(errorCode(query, variables) ?? "none", /^(none|FORX000[234])$/, JSON.stringify(variables));
  });
});

test.run();
