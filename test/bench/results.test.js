// The benchmark's queries give their results, as built modules and interpreted.
import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { dispatchCases } from "../../dist/bench/cases/dispatch.js";
import { everydayCases } from "../../dist/bench/cases/everyday.js";
import { generatedParserCase } from "../../dist/bench/cases/generated-parser.js";
import { joinCases } from "../../dist/bench/cases/joins.js";
import { isRightResult } from "../../dist/bench/cases/results.js";
import { ruleSetCase } from "../../dist/bench/cases/rule-set.js";
import { stylesheetCases } from "../../dist/bench/cases/stylesheets.js";
import { workloadCases } from "../../dist/bench/cases/workloads.js";
import { hasXMark, missingXMarkNotice, xmarkCases } from "../../dist/bench/cases/xmark.js";
import { handWritten, PROGRAMS } from "../../dist/bench/engines/hand-written.js";
import { compiled, interpreted } from "../../dist/bench/engines/xqc.js";

const documents = new Map();

async function givesItsResult(engine, benchCase) {
  const { name, query, input = "", extension = "xq" } = benchCase;
  if (input.endsWith(".xml") && !documents.has(input)) documents.set(input, engine.parse(readFileSync(input)));
  const json = input.endsWith(".json") ? JSON.parse(readFileSync(input, "utf8")) : undefined;
  const result = (await engine.compile(query, `${name}.${extension}`))(documents.get(input), json);
  assert.ok(isRightResult(benchCase, result), `got ${result.slice(0, 200)}`);
}

if (!hasXMark) console.log(missingXMarkNotice);

test("all the queries are there", () => {
  assert.is(everydayCases().length, 40);
  assert.is(workloadCases().length, 18);
  assert.is(xmarkCases().length, hasXMark || process.env.CI === "true" ? 20 : 0);
});

for (const benchCase of [
  ...everydayCases(),
  ...xmarkCases(),
  ...workloadCases(),
  ruleSetCase(),
  generatedParserCase(0.1),
]) {
  test(`${benchCase.name}, built`, () => givesItsResult(compiled, benchCase));
  test(`${benchCase.name}, interpreted`, () => givesItsResult(interpreted, benchCase));
  if (benchCase.name in PROGRAMS) test(`${benchCase.name}, hand-written`, () => givesItsResult(handWritten, benchCase));
}

for (const benchCase of [...stylesheetCases(), ...dispatchCases().filter(({ name }) => /-(500|8000)$/.test(name))]) {
  test(`${benchCase.name}, built`, () => givesItsResult(compiled, benchCase));
}

for (const benchCase of joinCases(1)) {
  test(`${benchCase.name}, over all the data`, () => givesItsResult(compiled, benchCase));
}

test.run();
