// Generated code unboxes by static types, so every value must have the type that was inferred for it.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { interpret, prepare } from "../../dist/compiler/index.js";
import { XQueryError } from "../../dist/runtime/errors/errors.js";
import { auditTypes } from "./type-audit.js";

const VALUES = `0 | -7 | 15 | 9007199254740991 | -9007199254740991 | 99999999999999999999 | 2.5 | 2.0 | -0e0 | 1.5e0
  | xs:float(2) | xs:byte(3) | "2" | xs:token("t") | xs:anyURI("u") | xs:untypedAtomic("4") | true() | ()
  | (1, 2.5) | (1, 2e0) | (xs:float(1), 2) | (xs:byte(1), xs:short(2)) | (-3 to 4) | ("a", xs:anyURI("b")) | (1, 2)[. > 5]
  | xs:dayTimeDuration("PT1H") | xs:yearMonthDuration("P1Y") | xs:date("2020-02-29") | xs:dateTimeStamp("2020-01-01T00:00:00Z")
  | <a b="1">2</a> | <!--3--> | <r><a>1</a><a>2</a></r>/a | [] | [1, (2, 3), ()] | [[1.5]] | map {} | map { 1: 2, 2: () }
  | map { "a": [1] } | abs#1`.split(/\s+\| /);

const DECLARED = ["item()*", "xs:anyAtomicType*", "xs:numeric*", "xs:decimal*", "xs:integer*", "xs:string*", "node()*"];

const UNARY = `abs floor ceiling round round-half-to-even sum avg min max count data head tail reverse sort distinct-values
  exactly-one zero-or-one one-or-more string-length string-to-codepoints root year-from-date hours-from-dateTime math:sqrt
  map:size map:keys array:size array:head array:tail array:reverse array:flatten xs:integer xs:decimal xs:numeric xs:dateTime`;

const BINARY = `round round-half-to-even sum subsequence remove index-of compare math:pow map:entry map:get map:remove
  array:get array:append array:subarray`;

const FORMS = [
  ...UNARY.split(/\s+/).map((name) => `${name}(A)`),
  ...BINARY.split(/\s+/).map((name) => `${name}(A, B)`),
  ...["+", "-", "*", "div", "idiv", "mod", ",", "eq", "=", "union", "intersect", "except", "!", "/"].map(
    (op) => `A ${op} B`,
  ),
  ...[
    "-A",
    "+A",
    "A[B]",
    "A?*",
    "A?(B)",
    "A(B)",
    "[A, B]",
    "array { A }",
    "map { A: B }",
    "text { A }",
    "A/..",
    "A/@*",
  ],
  ...["subsequence(A to B, 1, 3)", "map:put(A, 1, B)", "array:put(A, 1, B)", "insert-before(A, 1, B)"],
  "let $x := A return if ($x instance of xs:decimal) then ($x, -$x, $x * B) else $x",
  "if (count(A) = 1) then A else B",
  "for $x allowing empty at $i in A return ($x, $i)",
  "for $x in A let $y := B group by $x return $y",
  "for tumbling window $w in A start previous $p when true() return ($w, $p)",
  "function($x as xs:double*) { $x }(A)",
];

const { expression } = fc.letrec((tie) => {
  const value = fc.constantFrom(...VALUES);
  const declared = fc.tuple(value, fc.nat(DECLARED.length - 1)).map(([text, index]) => `local:as${index}(${text})`);
  const form = fc
    .tuple(fc.constantFrom(...FORMS), tie("operand"), tie("operand"))
    .map(([text, left, right]) => text.replace(/\b[AB]\b/g, (hole) => `(${hole === "A" ? left : right})`));
  return { expression: form, operand: fc.oneof({ maxDepth: 2 }, value, value, declared, form) };
});

/** The external variable hides from inference all but the declared type. */
const PROLOG = DECLARED.map(
  (type, index) => `declare function local:as${index}($x) { ($x, $nothing) treat as ${type} };`,
).join("\n");

/** The result with its types, or `undefined` for an error of the query's. */
function outcome(make, body, optimize) {
  const source = `declare variable $nothing external := (); ${PROLOG} ${body}`;
  try {
    return make(source, { optimize }).serialize(undefined, { output: { method: "adaptive" } });
  } catch (error) {
    if (error instanceof XQueryError) return undefined;
    throw error;
  }
}

function forGeneratedExpressions(check) {
  fc.assert(fc.property(expression, fc.boolean(), check), {
    seed: Number(process.env.FUZZ_SEED ?? 1),
    numRuns: Number(process.env.FUZZ_RUNS ?? 500),
    includeErrorInReport: true,
  });
}

test("every value has its expression's static type", () => {
  const stopAuditing = auditTypes();
  try {
    forGeneratedExpressions((body, optimize) => void outcome(interpret, body, optimize));
  } finally {
    stopAuditing();
  }
});

test("generated code, which relies on those types, gives what the interpreter gives", () => {
  forGeneratedExpressions((body, optimize) => {
    const expected = outcome(interpret, body, false);
    const actual = outcome(prepare, body, optimize);
    // An optimizer may avoid an error.
    if (expected !== undefined) assert.is(actual, expected);
  });
});

test.run();
