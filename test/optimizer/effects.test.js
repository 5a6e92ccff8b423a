import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { interpret } from "xqc";
import { parseXml, XQueryError } from "xqc/runtime";
import { MODES } from "../support/query.js";
import { documents, tracedQueries } from "./generated/arbitraries.js";
import { planOf } from "./plan.js";

const CASES = Number(process.env.XQC_CASES ?? 150);
const SEED = Number(process.env.XQC_SEED ?? 1);

function labelsOf(query, input) {
  const labels = [];
  query.all(input, { trace: (_, label) => labels.push(label) });
  return labels.join(" ");
}

function traces(source, expected) {
  for (const [mode, make] of Object.entries(MODES)) assert.is(labelsOf(make(source)), expected, `${mode}: ${source}`);
}

const SAY = `declare function local:say($label) { trace($label, $label) };`;

test("a consumer that could stop early, or knows its answer, drops no effect", () => {
  traces(`exists((trace(1, "a"), trace(2, "b")))`, "a b");
  traces(`${SAY} (("a", "b", "c") ! local:say(.))[1]`, "a b c");
  traces(`${SAY} some $x in (local:say("a"), local:say("b")) satisfies $x = "a"`, "a b");
  traces(`${SAY} (count(local:say("a")), local:say("b") instance of xs:string, () + trace(1, "c"))`, "a b c");
  traces(`let $unused := trace(1, "a") return 2`, "a");
});

test("effects are neither lifted, shared nor repeated, and keep their order", () => {
  traces(`for $i in 1 to 3 return trace(1, "a") + trace(1, "a")`, "a a a a a a");
  traces(`let $x := trace(1, "a") return (trace(2, "b"), $x, $x)`, "a b");
  traces(`(trace(1, "a"), trace(2, "b")) ! trace(., "c")`, "a b c c");
  traces(`(1, 2, 3) = trace((7, 8), "a")`, "a");
  traces(`(for $i in 1 to 3 order by trace(-$i, "k") return trace($i, "r"))[1]`, "k k k r r r");
});

test("an effect is followed through function items", () => {
  traces(`let $f := trace(?, "a") return head((1, 2) ! $f(.))`, "a a");
  traces(`head(for-each((1, 2), function($x) { trace($x, "a") }))`, "a a");
});

test("a branch that is not taken has no effect", () => {
  traces(`(if (trace(1, "a") = 2) then trace(1, "b") else (), trace(true(), "c") or trace(true(), "d"))`, "a c");
});

test("content with effects is still written in place, and what has none still stops early", () => {
  assert.not.match(planOf(`<a>{ trace(1) }<b>{ trace(2), 3 }</b></a>`).xquery, "$done");
  traces(`trace(some $n in 1 to 1000000000000 satisfies $n = 2, "a")`, "a");
});

/** `undefined` if the query fails or catches an error, since an optimizer may avoid one. */
function expectedLabels(source, document) {
  try {
    const marked = source.replaceAll("catch * {", "catch * { trace((), 'caught'),");
    const labels = labelsOf(interpret(marked, { optimize: false }), document);
    return labels.includes("caught") ? undefined : labels;
  } catch (error) {
    if (error instanceof XQueryError) return undefined;
    throw error;
  }
}

test("every back end has the same effects, in the same order, on generated queries", () => {
  const property = fc.property(tracedQueries, documents, (source, xml) => {
    const document = parseXml(xml);
    const expected = expectedLabels(source, document);
    if (expected === undefined) return;
    for (const [mode, make] of Object.entries(MODES)) assert.is(labelsOf(make(source), document), expected, mode);
  });
  fc.assert(property, { numRuns: CASES, seed: SEED, includeErrorInReport: true });
});

test.run();
