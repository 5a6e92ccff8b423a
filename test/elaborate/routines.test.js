import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "xqc";
import { prepare } from "../../dist/compiler/index.js";
import { documents, queries } from "../optimizer/generated/arbitraries.js";
import { gives, inEachMode, raises, serializes, thrownBy } from "../support/query.js";
import { parseXml, prepareInRoutines } from "./in-routines.js";

const COUNT = 120;
const numbers = Array.from({ length: COUNT }, (_, index) => index);
const each = (make, separator = ",\n") => numbers.map(make).join(separator);
const loopsIn = (source) => compile(source).code.match(/for \(let/g).length;

const xml = `<r>${each((n) => `<e${n} k="k${n}"><v>${n}.5</v><v>1</v></e${n}>`, "")}</r>`;

test("expressions that differ in names and constants share their code, and keep their own", () => {
  const source = each((n) => `sum(/r/e${n}[@k = "k${n}"]/xs:decimal(v[1])) + ${n}`);
  gives(
    source,
    numbers.map((n) => 2 * n + 0.5),
    { xml },
  );
  assert.ok(loopsIn(source) < 10);
});

test("a few alike expressions stay where they are", () => {
  assert.not.match(compile("count(/r/a/v), count(/r/b/v), count(/r/c/v), count(/r/d/v)").code, /site/);
});

test("expressions of one shape whose code differs do not share it", () => {
  const tests = ["v", "*", "text()", "Q{urn:x}v"];
  gives(
    each((n) => `count(/r/e${n}/${tests[n % 4]})`),
    numbers.map((n) => (n % 4 < 2 ? 2 : 0)),
    { xml },
  );
});

test("rules write their constructors to the output, and `first` still stops early", () => {
  const rule = (n) => `/r/e${n} ! (if (xs:decimal(v[1]) lt 117) then () else <failed id="{ name() }-${n}"/>)`;
  const source = each(rule);
  serializes(source, '<failed id="e117-117"/><failed id="e118-118"/><failed id="e119-119"/>', { xml });
  assert.ok(loopsIn(source) < 10);
  const damaged = xml.replace("119.5", "many");
  inEachMode(source, { xml: damaged }, (run) => assert.is(`${run("first")}`, '<failed id="e117-117"/>'));
  raises(source, "FORG0001", { xml: damaged });
});

test("an error in shared code has the place of its own expression", () => {
  inEachMode(
    each((n) => `xs:decimal(/r/e${n}/v[1]) * 2`),
    { xml: xml.replace("77.5", "x") },
    (run, mode) => {
      assert.is(thrownBy(() => run("all")).location.line, 78, mode);
    },
  );
});

test("a shared value that a routine may not need is not computed for it", () => {
  const source = each((n) => `exists(/r/e${n}/v) or sum(//v/xs:integer(.)) gt count(/r/e${n}/@k)`);
  gives(
    source,
    numbers.map(() => true),
    { xml },
  );
  raises(source, "FORG0001", { xml: xml.replace(/<e5 .*?<\/e5>/, "") });
});

test("a routine sees variables of every form, and the nodes of other trees", () => {
  const prolog =
    "for $e at $i in /r/e7, $d in 1e0 let $made := <m><v>3</v></m> let $all := //v, $none := $e/@no return";
  const part = (n) => `($made/v, $e/v)[. != ${n}][$i][empty($none)] ! (. * $d + count($all))`;
  gives(
    `${prolog} (${each(part)})`,
    numbers.map((n) => 2 * COUNT + (n === 3 ? 7.5 : 3)),
    { xml },
  );
});

test("functions with alike bodies share code, with their own globals", () => {
  const declare = (n) => `declare variable $g${n} := count(/r/e${n}/v) + ${n};
    declare function local:f${n}($e, $depth) { if ($depth = 0) then count($e/e${n}/v) * $g${n} else local:f${n}($e, $depth - 1) };`;
  gives(
    `${each(declare, "\n")} ${each((n) => `local:f${n}(/r, 2)`)}`,
    numbers.map((n) => 2 * (n + 2)),
    { xml },
  );
});

function outcomeOf(make, source, document) {
  try {
    return make(source).serialize(document, { output: { method: "adaptive" } });
  } catch (error) {
    if (error.name !== "XQueryError") throw error;
    return undefined;
  }
}

test("generated queries give the same with all their parts in routines (XQC_CASES runs more)", () => {
  const property = fc.property(queries, documents, (source, text) => {
    const document = parseXml(text);
    const expected = outcomeOf(prepare, source, document);
    if (expected !== undefined) assert.is(outcomeOf(prepareInRoutines, source, document), expected);
  });
  fc.assert(property, { numRuns: Number(process.env.XQC_CASES ?? 200), seed: Number(process.env.XQC_SEED ?? 1) });
});

test.run();
