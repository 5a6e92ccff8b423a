// XMark is in the W3C suite, which `npm test` runs projected and streamed too.
import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { workloadCases } from "../../dist/bench/cases/workloads.js";
import { prepare } from "../../dist/compiler/index.js";
import { parseXml } from "../../dist/runtime/index.js";
import { describeValue } from "../support/describe-value.js";

for (const { name, query: source, input, expected } of workloadCases().filter(({ input }) => input?.endsWith(".xml"))) {
  test(`${name} gives its result projected and streamed`, async () => {
    const query = prepare(source);
    const bytes = readFileSync(input);
    const projected = parseXml(bytes, { projection: query.projection });
    assert.is(query.serialize(projected), expected);
    const streamed = [];
    for await (const value of query.stream(bytes)) streamed.push(describeValue(value));
    assert.equal(streamed, query.all(projected).map(describeValue));
  });
}

test.run();
